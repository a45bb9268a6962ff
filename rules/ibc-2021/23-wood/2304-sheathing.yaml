- all_rules: {for: sheathing, rests_on: source}

- name: penny_least
  title: Least size of nail, in pennyweight
  cite: &table {clause: "2304.10.2", table: "2304.10.2"}
  replaces: NDS
  inputs: [use, thickness, is_single_floor, shank]
  value:
    - when: use == "roof"
      then: 10 if thickness > 0.75 in and shank == "smooth" else 8
    - when: is_single_floor
      then: lookup("code_panel_nails.penny", panel="single_floor", shank=shank, thickness=thickness)
    - then: lookup("code_panel_nails.penny", panel="subfloor", shank=shank, thickness=thickness)
  unit: number

- name: field_nailing
  title: Spacing of the nails at inner supports
  cite: *table
  replaces: NDS
  inputs: [spacing, use, thickness, wind_uplift, s_field]
  check:
    - {when: spacing >= 48 in, then: s_field <= 6 in}
    - when: use == "roof" and thickness <= 0.75 in and not (given(wind_uplift) and wind_uplift != 0 psf)
      then: s_field <= 6 in
      note: A wider spacing on a roof needs nails that are designed for the wind uplift.
    - then: s_field <= 12 in
  ratio: false
  remedy: Space the nails more closely, or on a roof give the wind uplift and what one nail holds.

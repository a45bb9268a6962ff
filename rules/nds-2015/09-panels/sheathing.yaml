- all_rules: {for: sheathing}

- name: span_allow
  title: Greatest spacing of supports
  cite: {standard: IBC, clause: "2304.8", table: "2304.8(3)"}
  rests_on: source
  inputs: [use, span_rating, edge_support, thickness]
  value:
    - when: use == "floor"
      then: lookup("panel_spans.floor", rating=span_rating)
    - when: edge_support or (span_rating == "24/0" and thickness >= 0.5 in)
      then: lookup("panel_spans.roof", rating=span_rating)
    - then: lookup("panel_spans.roof_free_edges", rating=span_rating)
  unit: in

- name: panel_span
  title: Span of the panels
  cite: {standard: IBC, clause: "2304.8", table: "2304.8(3)"}
  rests_on: source
  inputs: [across_supports, spacing, span_allow]
  fails_unless:
    - check: across_supports
      because: The span rating holds only with the strength axis across the supports, over two or more spans.
  check: spacing <= span_allow
  remedy: Use a panel of higher span rating, support its edges, or space the framing more closely.

- name: q_roof
  title: Greater of the roof live and snow loads
  cite: {standard: ASCE7, clause: "2.4"}
  rests_on: secondary
  inputs: [roof_live, snow]
  value: greatest_combination("asd_combinations", Lr=roof_live if given(roof_live) else 0, S=snow if given(snow) else 0)
  unit: psf

- name: q_transient
  title: Greatest combination of the live and snow loads
  cite: {standard: ASCE7, clause: "2.4"}
  rests_on: secondary
  inputs: [use, live, q_roof, snow, roof_live]
  value:
    - when: use == "floor" or given(live)
      then: greatest_combination("asd_combinations", L=live, Lr=q_roof, S=snow if given(snow) else 0)
    - {when: given(snow), then: q_roof}
    - {then: roof_live}
  unit: psf

- name: q_allow
  title: Total load allowed
  cite: {standard: IBC, clause: "2304.8", table: "2304.8(3)"}
  rests_on: source
  inputs: [use, span_rating, spacing, dead]
  value:
    - when: use == "floor"
      then: >-
        lookup("panel_spans.floor_total", rating=span_rating)
        * max(1, lookup("panel_spans.floor", rating=span_rating) / spacing)
      note: &closer >-
        The table's load is for the greatest span. On a shorter one it is raised in proportion, as shear allows; bending
        and deflection would allow more.
    - when: listed("panel_roof_loads.live", rating=span_rating, spacing=spacing)
      then: lookup("panel_roof_loads.live", rating=span_rating, spacing=spacing) + min(dead, 10 psf)
      note: The table gives the live load allowed beside 10 psf of dead load.
    - when: span_rating in ["48/24", "54/32", "60/32"] and spacing <= 24 in
      then: lookup("panel_roof_loads.live", rating="40/20", spacing=spacing) + min(dead, 10 psf)
      note: A panel of a higher rating carries at least the live load of one rated 40/20.
    - then: >-
        lookup("panel_spans.roof_live", rating=span_rating)
        * max(1, lookup("panel_spans.roof", rating=span_rating) / spacing) + min(dead, 10 psf)
      note: *closer
  unit: psf

- name: panel_load
  title: Load on the panels
  cite: {standard: IBC, clause: "2304.8", table: "2304.8(3)"}
  rests_on: source
  inputs: [dead, q_transient, q_allow]
  check: dead + q_transient <= q_allow
  remedy: Use a panel of higher span rating, or space the framing more closely.

- name: panel_suction
  title: Bending of the panels under wind uplift
  cite: {standard: IBC, clause: "2304.8", table: "2304.8(3)"}
  rests_on: unconfirmed
  inputs: [wind_uplift, load_level, q_allow]
  when: >-
    given(wind_uplift) and 0.42 * abs(wind_uplift) * lookup("level_factors.Wu", load_level=load_level)
    / lookup("level_factors.Wu", load_level="strength") > q_allow
  not_applicable: Any suction, at the level for deflection, is within the load that the span rating allows.
  evidence: The suction is more than the span rating allows for. The maker's data must show that the panels carry it.
  remedy: Use a panel of higher span rating, space the framing more closely, or name the data.

- name: floor_edges
  title: The edges of floor panels are supported or covered
  cite: {standard: IBC, clause: "2304.8", table: "2304.8(3)"}
  rests_on: source
  inputs: [use, has_free_edges]
  when: use == "floor" and has_free_edges
  not_applicable: These are not floor panels whose edges are said to be free.
  evidence: >-
    Free edges need 1/4 in underlayment, 1-1/2 in of lightweight concrete or 3/4 in strip flooring over them, and the
    drawings must show it.
  remedy: Use tongue-and-groove panels or blocking, or name the detail.

- name: panel_thickness
  title: Thickness for the span rating
  cite: {standard: IBC, clause: "2304.8", table: "2304.8(3)"}
  rests_on: source
  inputs: [thickness, span_rating]
  check: thickness >= lookup("panel_spans.thinnest", rating=span_rating)
  ratio: false
  because: No panel this thin carries that span rating.
  remedy: Correct the thickness or the span rating.

- name: is_single_floor
  title: The panel is subfloor and underlayment in one
  cite: {standard: RSDG, clause: "5.4.4", table: "5.7"}
  rests_on: source
  inputs: [span_rating]
  value: span_rating in ["16 oc", "20 oc", "24 oc", "32 oc", "48 oc"]
  unit: boolean

- name: penny_least
  title: Least size of nail, in pennyweight
  cite: {standard: RSDG, clause: "5.4.4", table: "5.7"}
  rests_on: source
  inputs: [use, thickness, is_single_floor, shank]
  value:
    - {when: use == "roof" and thickness <= 1 in, then: 8, cite: {standard: RSDG, clause: "5.6.4"}}
    - when: is_single_floor
      then: lookup("panel_nails.penny", panel="single_floor", shank=shank, thickness=thickness)
    - then: lookup("panel_nails.penny", panel="subfloor", shank=shank, thickness=thickness)
  unit: number

- name: nail_size
  title: Size of the nails
  cite: {standard: RSDG, clause: "5.4.4", table: "5.7"}
  rests_on: source
  inputs: [penny, penny_least]
  check: penny >= penny_least
  ratio: false
  remedy: Use a larger nail.

- name: edge_nailing
  title: Spacing of the nails at panel edges
  cite: {standard: RSDG, clause: "5.4.4"}
  rests_on: source
  inputs: [s_edge]
  check: s_edge <= 6 in
  ratio: false
  remedy: Space the nails more closely.

- name: field_nailing
  title: Spacing of the nails at inner supports
  cite: {standard: RSDG, clause: "5.4.4"}
  rests_on: source
  inputs: [spacing, s_field]
  when: spacing < 48 in
  check: s_field <= 12 in
  ratio: false
  remedy: Space the nails more closely.

- name: field_nailing
  title: Spacing of the nails at inner supports that are far apart
  cite: {standard: IBC, clause: "2304.10.2", table: "2304.10.2"}
  rests_on: source
  inputs: [spacing, s_field]
  when: spacing >= 48 in
  check: s_field <= 6 in
  ratio: false
  remedy: Space the nails more closely.

- name: T_nail
  title: Uplift on the nail that holds the most roof
  cite: {standard: RSDG, clause: "5.6.4"}
  rests_on: source
  inputs: [wind_uplift, load_level, dead, spacing, s_field, s_edge]
  when: given(wind_uplift)
  value: >-
    max(lookup("level_factors.Wu", load_level=load_level) * abs(wind_uplift) - least_combination("asd_combinations",
    D=1, having="W|Wu|E") * dead, 0) * spacing * max(s_field, s_edge / 2)
  unit: lbf

- name: nail_uplift
  title: Wind uplift on the nails
  cite: {standard: RSDG, clause: "5.6.4"}
  rests_on: source
  inputs: [wind_uplift, nail.role, T_nail, nail.T_allow, nail.n, W_given]
  when: given(wind_uplift)
  not_applicable: No wind uplift is stated.
  check:
    - {when: given(nail.role), then: T_nail <= nail.T_allow / nail.n}
    - {then: T_nail <= W_given}
  remedy: Use a larger or deformed nail, or space the nails more closely.

- all_rules: {for: site.roof_component, rests_on: secondary}

- name: is_steep_monoslope
  title: The roof is a monoslope of 10 to 30 degrees
  cite: {clause: "30.3"}
  rests_on: unconfirmed
  for: site.roof_face
  inputs: [roof_shape, theta_roof]
  when: roof_shape == "monoslope" and theta_roof > 10 deg
  value: theta_roof <= 30 deg
  unit: boolean
  note: Its coefficients are those of the next edition, taken as unchanged.

- name: roof_class
  title: Kind of roof for the pressures on components
  cite: {clause: "30.3"}
  for: site.roof_face
  inputs: [roof_shape, theta_roof, is_steep_monoslope]
  value:
    - {when: given(is_steep_monoslope) and is_steep_monoslope, then: '"steep monoslope"'}
    - when: listed("roof_classes.roof", shape=roof_shape, theta=theta_roof)
      then: lookup("roof_classes.roof", shape=roof_shape, theta=theta_roof)
    - {then: '"other"'}
  unit: text

- name: is_derived
  title: The pressures on the member are derived
  cite: {clause: "30.3"}
  inputs: [building.has_cladding, roof_class]
  value: building.has_cladding and roof_class != "other"
  unit: boolean

- name: log_area
  title: Logarithm of the effective area in square feet
  cite: {clause: "30.3"}
  inputs: [is_derived, A_wind]
  when: is_derived
  value: max(0, min(3, log10(A_wind / 1 ft^2)))
  unit: number

- name: eave_zones
  title: Zones that reach the eave
  cite: {clause: "30.3"}
  inputs: [is_derived, roof_class, roof_shape]
  when: is_derived
  value:
    - {when: roof_class == "low monoslope", then: '["1", "2 high", "3 high"]'}
    - {when: roof_class == "flat" or roof_class == "steep monoslope", then: '["1", "2", "3"]'}
    - {when: roof_shape == "hip", then: '["2e", "2r", "3"]'}
    - {then: '["2e", "2n", "3e"]'}
  unit: list of text

- name: zones
  title: Zones of which one is the worst
  cite: {clause: "30.3"}
  inputs: [is_derived, roof_class, roof_shape, eave_zones]
  when: is_derived
  value:
    - {when: roof_shape == "gable" and roof_class != "flat", then: '["2n", "3e", "3r"]'}
    - {then: eave_zones}
  unit: list of text

- name: GC_p
  title: Coefficient of suction in the worst zone
  cite: {clause: "30.3"}
  inputs: [is_derived, roof_class, zones, building.h_over_B, theta_roof, log_area]
  when: is_derived
  value: >-
    max(lookup("roof_cladding.GC_p", roof=roof_class, place="roof", zone=zones,
    h_over_B=building.h_over_B, theta=theta_roof, log_area=log_area))
  unit: number
  note: The member is taken to lie wholly in it.

- name: GC_overhang
  title: Coefficient of uplift on both faces of the overhang
  cite: {clause: "30.3"}
  inputs: [is_derived, overhang, roof_class, GC_p, zones, eave_zones, building.h_over_B, theta_roof, log_area]
  when: is_derived and overhang != "none"
  value:
    - when: roof_class == "low monoslope" or roof_class == "steep monoslope"
      then: GC_p + 1
      note: No curve is given, so the underside takes the greatest pressure on a wall.
    - when: overhang == "rake"
      then: >-
        max(lookup("roof_cladding.GC_p", roof=roof_class, place="overhang", zone=zones,
        h_over_B=building.h_over_B, theta=theta_roof, log_area=log_area))
    - then: >-
        max(lookup("roof_cladding.GC_p", roof=roof_class, place="overhang", zone=eave_zones,
        h_over_B=building.h_over_B, theta=theta_roof, log_area=log_area))
  unit: number

- name: p_component
  title: Net suction on the member
  cite: {clause: "30.3", equation: "30.3-1"}
  inputs: [is_derived, building.q_h_clad, GC_p, building.site.GC_pi, GC_overhang, building.p_clad_min]
  when: is_derived
  value:
    - when: given(GC_overhang)
      then: max(building.q_h_clad * max(GC_p + building.site.GC_pi, GC_overhang), building.p_clad_min)
    - then: max(building.q_h_clad * (GC_p + building.site.GC_pi), building.p_clad_min)
  unit: psf

- name: p_mildest
  title: Net suction on such a member in the middle of the roof
  cite: {clause: "30.3", equation: "30.3-1"}
  inputs:
    [is_derived, building.q_h_clad, building.site.GC_pi, roof_class, building.has_inner_zone, building.h_over_B,
     theta_roof, log_area, building.p_clad_min]
  when: is_derived
  value: >-
    max(building.q_h_clad * (building.site.GC_pi + lookup("roof_cladding.GC_p", roof=roof_class, place="roof",
    zone="inner" if roof_class == "flat" and building.has_inner_zone else "1",
    h_over_B=building.h_over_B, theta=theta_roof, log_area=log_area)), building.p_clad_min)
  unit: psf

- name: p_toward
  title: Net pressure toward the roof on the member
  cite: {clause: "30.3", equation: "30.3-1"}
  inputs:
    [is_derived, building.q_h_clad, building.site.GC_pi, roof_class, building.h_over_B, theta_roof, log_area,
     building.p_clad_min]
  when: is_derived
  value: >-
    max(building.q_h_clad * (building.site.GC_pi + lookup("roof_cladding.GC_p", roof=roof_class, place="toward",
    zone="all", h_over_B=building.h_over_B, theta=theta_roof, log_area=log_area)), building.p_clad_min)
  unit: psf

- name: <q>
  title: Wind <way> the roof on the member, at the design's load level
  variants:
    - {q: q_uplift, way: away from, derived: p_component, stated: building.site.p_clad_uplift}
    - {q: q_toward, way: toward, derived: p_toward, stated: building.site.p_clad_roof}
  cite: {clause: "30.3"}
  inputs: [is_derived, <stated>, building.site.wind_level, <derived>]
  value:
    - {when: not is_derived, then: <stated>}
    - {when: given(<stated>), then: "max(building.site.wind_level * <derived>, <stated>)"}
    - {then: building.site.wind_level * <derived>}
  unit: psf

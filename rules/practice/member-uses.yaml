- name: surface
  title: Surface that the member is part of
  cite: {clause: member uses}
  rests_on: source
  for: site_load.demand
  inputs: [surface_given, use]
  value:
    - {when: given(surface_given), then: surface_given}
    - then: lookup("member_uses.surface", use=use)
  unit: text

- name: is_floor
  title: The member is part of a floor
  cite: {clause: member uses}
  rests_on: source
  for: site_load.demand
  inputs: [surface]
  value: surface == "floor"
  unit: boolean

- name: is_component
  title: It takes wind as a component
  cite: {clause: member uses}
  rests_on: source
  for: site_load.demand
  inputs: [use]
  value: listed("member_uses.component", use=use)
  unit: boolean

- name: is_lacking
  title: The member has no such load
  cite: {clause: member uses}
  rests_on: source
  for: site_load.demand
  inputs: [is_absent, surface, action, takes_roof]
  value: >-
    is_absent and (listed("surface_loads.demanded", surface=surface, action=action) or (takes_roof and
    listed("surface_loads.demanded", surface="roof", action=action)))
  unit: boolean
  note: An area that takes one load of a roof takes them all.

- name: is_opaque
  title: The load is stated with no area or on part of the member
  cite: {clause: member uses}
  rests_on: source
  for: site_load.demand
  inputs: [has_no_area, has_gap, b_given, s]
  value: has_no_area or (given(has_gap) and has_gap) or (given(b_given) and given(s) and b_given + 0.05 in < s)
  unit: boolean

- name: has_figure
  title: The site gives this load
  cite: {clause: member uses}
  rests_on: source
  for: site_load.demand
  inputs: [action, site.p_clad_wall, site.p_clad_roof, use, site.p_clad_uplift]
  value:
    - {when: action == "wall_wind", then: given(site.p_clad_wall)}
    - {when: action == "wind", then: given(site.p_clad_roof)}
    - {when: action == "wind_uplift" and use != "truss", then: given(site.p_clad_uplift)}
    - {then: true}
  unit: boolean

- name: is_patterned
  title: It may lie on some spans and not on others
  cite: {clause: patterned loads}
  rests_on: source
  for: beam.action
  inputs: [beam.is_plain, type]
  when: not beam.is_plain
  value: listed("patterned_loads.patterned", type=type)
  unit: boolean

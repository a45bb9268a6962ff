- all_rules: {rests_on: unconfirmed}

- name: limits_seismic_shear
  title: Toe-nails in seismic design category D, E or F
  cite: {clause: "4.1.10"}
  for: connection
  inputs: []
  value: false
  unit: boolean

- name: limits_seismic_shear
  title: Toe-nails in seismic design category D, E or F
  cite: {clause: "4.1.10"}
  for: dowel_connection
  replaces: SDPWS
  inputs: [driven, walls.category_given, site.risk_category, site.design_category, category_stated, category_assumed]
  when: driven == "toe_nail"
  value:
    - when: >-
        given(category_stated) and category_stated in ["D", "E", "F"]
        or any(given(walls.category_given) and walls.category_given in ["D", "E", "F"])
      then: true
    - {when: given(site.risk_category), then: 'site.design_category in ["D", "E", "F"]'}
    - {when: given(category_stated) or any(given(walls.category_given)), then: false}
    - {then: 'category_assumed in ["D", "E", "F"]'}
  unit: boolean

- name: toe_nails
  title: Seismic shear through toe-nails
  cite: {clause: "4.1.10"}
  for: dowel_connection
  inputs: [loads_stated, driven, gamma_E, laterals.F_E, limits_seismic_shear, s_repeat]
  when: loads_stated and driven == "toe_nail" and gamma_E > 0 and any(laterals.F_E != 0) and limits_seismic_shear
  not_applicable: &none No toe-nails carry seismic shear in category D, E or F.
  check: gamma_E * abs(sum(laterals.F_E)) / s_repeat <= 150 plf
  unit: plf
  remedy: &remedy Use framing clips, or nails driven square to the face, in place of toe-nails.

- name: toe_nails
  title: Seismic shear through toe-nails
  cite: {clause: "4.1.10"}
  for: diaphragm.support
  inputs: [joint.role, diaphragm.load_type, joint.limits_seismic_shear, v]
  when: given(joint.role) and diaphragm.load_type == "seismic" and joint.limits_seismic_shear
  not_applicable: *none
  check: v <= 150 plf
  remedy: *remedy

- name: toe_nails
  title: Seismic shear through toe-nails
  cite: {clause: "4.1.10"}
  for: wall_line
  inputs: [base_joint.role, load_type, base_joint.limits_seismic_shear, v_max]
  when: given(base_joint.role) and load_type == "seismic" and base_joint.limits_seismic_shear
  not_applicable: *none
  check: v_max <= 150 plf
  remedy: *remedy

- name: toe_nails_<end>
  title: Seismic shear through toe-nails at the <end> of the wall
  variants: [{end: top, v: v_top}, {end: base, v: v}]
  cite: {clause: "4.1.10"}
  for: post_frame.sited_wall
  inputs: [<end>_joint.role, building.pattern, <end>_joint.limits_seismic_shear, <v>]
  when: given(<end>_joint.role) and building.pattern == "seismic" and <end>_joint.limits_seismic_shear
  not_applicable: *none
  check: <v> <= 150 plf
  remedy: *remedy

- name: toe_nails_<end>
  title: Seismic shear through toe-nails at the <end> of the wall
  variants: [{end: top, v: v_top}, {end: base, v: v}]
  cite: {clause: "4.1.10"}
  for: post_frame.sidewall
  inputs: [<end>_joint.role, building.pattern, <end>_joint.limits_seismic_shear, <v>]
  when: given(<end>_joint.role) and building.pattern == "seismic" and <end>_joint.limits_seismic_shear
  not_applicable: *none
  check: <v> <= 150 plf
  remedy: *remedy

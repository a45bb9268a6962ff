- name: C_post
  title: Compression in an end post, at ASD level
  cite: {clause: wall}
  rests_on: source
  for: wall_line
  inputs: [post.P_other, w_dead_given, cases.C_max, cases.gamma_D_max]
  when: given(post.P_other)
  value:
    - when: w_dead_given >= 0 plf
      then: max(cases.C_max / cases.gamma_D_max)
  note: >-
    Dead load adds to it, so it must be stated. Under LRFD the force is divided by its least load factor, which
    overstates it.
  unit: lbf

- name: T_post
  title: Tension in an end post, at ASD level
  cite: {clause: wall}
  rests_on: source
  for: wall_line
  inputs: [post.P_other, cases.gamma, cases.T_level]
  when: given(post.P_other)
  value: max(cases.gamma * cases.T_level)
  unit: lbf

- name: N_asd
  title: Force in the collector, at ASD level
  cite: {clause: collector}
  rests_on: source
  for: wall_line
  inputs: [collector.duration, cases.N_design, cases.gamma, cases.gamma_V]
  when: given(collector.duration)
  value: max(cases.N_design * cases.gamma / cases.gamma_V)
  unit: lbf

- name: P
  title: Axial force
  cite: {clause: wall}
  rests_on: source
  for: wall_line.post
  inputs: [sense, line.C_post, P_other, line.T_post]
  value:
    - {when: sense == "compression", then: line.C_post + P_other}
    - {then: -line.T_post, note: "The section is taken whole: bolt holes are not deducted."}
  unit: lbf

- name: P
  title: Axial force
  cite: {clause: collector}
  rests_on: source
  for: wall_line.collector
  inputs: [sense, line.N_asd]
  value:
    - {when: sense == "compression", then: line.N_asd}
    - {then: -line.N_asd}
  unit: lbf

- name: M
  title: Moment
  cite: {clause: wall}
  rests_on: source
  for: wall_line.member
  inputs: []
  value: 0 lbf*ft
  note: Wind on the face of the wall and the eccentricity of a hold-down are not included.
  unit: lbf*ft

- name: V
  title: Shear
  cite: {clause: wall}
  rests_on: source
  for: wall_line.member
  inputs: []
  value: 0 lbf
  unit: lbf

- takes:
    - {name: L, from: line.h, title: Length, unit: ft}
    - {name: l_e1, from: L, title: Effective length out of the plane of the wall, unit: ft}
  cite: {clause: wall}
  rests_on: source
  for: wall_line.post

- takes:
    - {name: L, from: line.s_stud, title: Length between studs, unit: ft}
    - {name: l_e2, from: L, title: Effective length across the breadth, unit: ft}
  cite: {clause: collector}
  rests_on: source
  for: wall_line.collector

- name: l_e2
  title: Effective length in the plane of the wall, where the sheathing braces it
  cite: {clause: wall}
  rests_on: source
  for: wall_line.post
  inputs: []
  value: 0 ft
  unit: ft

- name: l_e1
  title: Effective length across the depth
  cite: {clause: collector}
  rests_on: source
  for: wall_line.collector
  inputs: [L]
  value: L
  note: The studs and the diaphragm brace the plate at every stud.
  unit: ft

- name: l_u
  title: Unbraced length in bending
  cite: {clause: wall}
  rests_on: source
  for: wall_line.member
  inputs: []
  value: 0 ft
  unit: ft

- name: plate_bearing
  title: Bearing of the end post on the plate
  cite: {clause: "3.10.2", standard: NDS}
  rests_on: secondary
  for: wall_line.post
  inputs: [sense, P, A, F_c_perp_star]
  when: sense == "compression"
  not_applicable: The post is in tension.
  check: P / A <= F_c_perp_star
  note: The plate is taken to be of the post's lumber, with no increase for a short bearing.
  remedy: Use a larger end post, or bear it directly on the foundation.
  unit: psi

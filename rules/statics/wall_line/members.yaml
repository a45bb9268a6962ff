- name: C_post
  title: Compression in an end post, at ASD level
  cite: {clause: wall}
  rests_on: source
  for: wall_line
  inputs: [post.duration, w_dead_given, cases.C_max, cases.gamma_D_max]
  when: given(post.duration)
  value:
    - when: w_dead_given >= 0 plf
      then: max(cases.C_max / cases.gamma_D_max)
  note: >-
    Dead load adds to it, so it must be stated. Under LRFD the force is divided by its least load factor, which
    overstates it.
  unit: lbf

- name: P_added
  title: Other compression in an end post, at ASD level
  cite: {clause: wall}
  rests_on: source
  for: wall_line
  inputs: [P_beside, framed.P_gravity]
  value: (P_beside if given(P_beside) else 0 lbf) + (framed.P_gravity if given(framed.P_gravity) else 0 lbf)
  unit: lbf

- name: C_end
  title: Compression in an end post whose lumber is not described, at ASD level
  cite: {clause: wall}
  rests_on: source
  for: wall_line
  inputs: [post.duration, segments.b, cases.C_max, cases.gamma_D_max, P_added]
  when: not given(post.duration) and count(segments.b) > 0
  value: max(cases.C_max / cases.gamma_D_max) + P_added
  unit: lbf

- name: T_post
  title: Tension in an end post, at ASD level
  cite: {clause: wall}
  rests_on: source
  for: wall_line
  inputs: [post.duration, cases.gamma, cases.T_level]
  when: given(post.duration)
  value: max(cases.gamma * cases.T_level)
  unit: lbf

- name: N_asd
  title: Force in the collector, at ASD level
  cite: {clause: collector}
  rests_on: source
  for: wall_line
  inputs: [collector.duration, pieces.b, cases.N_design, cases.gamma, cases.gamma_V]
  when: given(collector.duration) or count(pieces.b) >= 2
  value: max(cases.N_design * cases.gamma / cases.gamma_V)
  unit: lbf

- name: P
  title: Axial force
  cite: {clause: wall}
  rests_on: source
  for: wall_line.post
  inputs: [sense, line.C_post, line.P_added, line.T_post]
  value:
    - {when: sense == "compression", then: line.C_post + line.P_added}
    - {then: -line.T_post}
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
  for: wall_line.post
  inputs: [line.framed.M_face]
  value:
    - when: given(line.framed.M_face)
      then: line.framed.M_face
      note: The wind on half a stud spacing acts together with the chord force.
    - {then: 0 lbf*ft}
  unit: lbf*ft

- name: M
  title: Moment
  cite: {clause: collector}
  rests_on: source
  for: wall_line.collector
  inputs: []
  value: 0 lbf*ft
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
  inputs: [sense, P, A, line.F_c_perp_stud, F_c_perp_star]
  when: sense == "compression"
  not_applicable: The post is in tension.
  check: P / A <= (min(F_c_perp_star, line.F_c_perp_stud) if given(line.F_c_perp_stud) else F_c_perp_star)
  note: The softer of the post and the framing's species is taken, with no increase for a short bearing.
  remedy: Use a larger end post, or bear it directly on the foundation.
  unit: psi

- name: net_tension
  title: Tension in the end post at the holes for the hold-down
  cite: {clause: "3.1.2", standard: NDS}
  rests_on: secondary
  for: wall_line.post
  inputs: [sense, P, D_hole, F_t_adj, A, b]
  when: sense == "tension" and P < 0 and D_hole > 0
  not_applicable: The post is in compression, or has no bolt holes.
  check: -P <= F_t_adj * (A - D_hole * b)
  remedy: Use a larger end post, or a hold-down that is nailed or screwed.
  unit: lbf

- name: hold_down_eccentricity
  title: Bending of the end post by a bolted hold-down
  cite: {clause: wall}
  rests_on: unconfirmed
  for: wall_line.post
  inputs: [D_hole_given]
  when: given(D_hole_given) and D_hole_given > 0
  not_applicable: The design describes no bolted hold-down.
  evidence: A bolted hold-down on one face bends the post. Its report or a calculation must cover a post of this size.
  remedy: Name the report or the calculation.

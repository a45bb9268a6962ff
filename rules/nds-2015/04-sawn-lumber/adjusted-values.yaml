- all_rules: {rests_on: secondary}

- name: E_adj
  title: Adjusted modulus of elasticity
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood
  inputs: [C_fu_E, b_ply, d, E, C_M_E, C_t_E, C_i_E]
  value:
    - {when: given(C_fu_E) and b_ply > d, then: E * C_M_E * C_t_E * C_i_E * C_fu_E}
    - {then: E * C_M_E * C_t_E * C_i_E}
  unit: psi

- name: E_min_adj
  title: Adjusted modulus for stability
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood
  inputs: [C_fu_E, b_ply, d, E_min, C_M_E, C_t_E, C_i_E]
  value:
    - {when: given(C_fu_E) and b_ply > d, then: E_min * C_M_E * C_t_E * C_i_E * C_fu_E}
    - {then: E_min * C_M_E * C_t_E * C_i_E}
  unit: psi

- name: F_b_star
  title: Bending value with every factor but stability and volume
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood
  inputs: [F_b, C_D, C_M_b, C_t, C_F, C_fu, C_i, C_r]
  value: F_b * C_D * C_M_b * C_t * C_F * C_fu * C_i * C_r
  unit: psi

- name: F_b_neg_star
  title: Bending value with the top face in tension, before stability and volume
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood
  inputs: [F_b_neg, C_D, C_M_b, C_t, C_r]
  when: given(F_b_neg)
  value: F_b_neg * C_D * C_M_b * C_t * C_r
  unit: psi

- name: F_c_star
  title: Compression value with every factor but stability
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood
  inputs: [F_c, C_D, C_M_c, C_t, C_F_c, C_i]
  value: F_c * C_D * C_M_c * C_t * C_F_c * C_i
  unit: psi

- name: F_t_adj
  title: Adjusted tension value
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood
  inputs: [F_t, C_D, C_M_t, C_t_E, C_F_t, C_i]
  value: F_t * C_D * C_M_t * C_t_E * C_F_t * C_i
  unit: psi

- name: F_v_adj
  title: Adjusted shear value
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood
  inputs: [F_v, C_D, C_M_v, C_t, C_i]
  value: F_v * C_D * C_M_v * C_t * C_i
  unit: psi

- name: F_c_perp_star
  title: Compression value across the grain with every factor but bearing area
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood
  inputs: [F_c_perp, C_M_perp, C_t]
  value: F_c_perp * C_M_perp * C_t
  unit: psi

- name: F_by_adj
  title: Adjusted bending value about the weak axis
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood.two_axis
  inputs: [bends_weak, material, F_by, C_D, C_M_b, C_t, C_F, C_fu_y, C_i]
  when: bends_weak
  value:
    - when: material == "composite"
      then: F_by * C_D * C_M_b * C_t
      note: The maker's depth factor is for bending on edge, and nothing gives an increase across the breadth.
    - then: F_by * C_D * C_M_b * C_t * C_F * C_fu_y * C_i
  unit: psi
  note: Nothing spreads a load across the breadth to other members, so C_r is not taken.

- name: F_vy_adj
  title: Adjusted shear value about the weak axis
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood.two_axis
  inputs: [bends_weak, F_vy, C_D, C_M_v, C_t, C_i]
  when: bends_weak
  value: F_vy * C_D * C_M_v * C_t * C_i
  unit: psi

- name: E_y_adj
  title: Adjusted modulus about the weak axis
  cite: {clause: "4.3.1", table: "4.3.1"}
  for: wood.two_axis
  inputs: [bends_weak, C_fu_E, b_ply, d, E_y, C_M_E, C_t_E, C_i_E]
  when: bends_weak
  value:
    - {when: given(C_fu_E) and b_ply < d, then: E_y * C_M_E * C_t_E * C_i_E * C_fu_E}
    - {then: E_y * C_M_E * C_t_E * C_i_E}
  unit: psi

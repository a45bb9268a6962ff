- name: K_bE
  title: Buckling coefficient in bending
  cite: {clause: "3.3.3.8"}
  rests_on: secondary
  for: beam.edge
  inputs: [l_e, beam.K_bE]
  when: given(l_e)
  value: beam.K_bE
  unit: number

- name: E_adj
  title: Adjusted modulus of elasticity
  cite: {clause: "3.3.3.8"}
  rests_on: secondary
  for: beam.edge
  inputs: [l_e, beam.E_adj]
  when: given(l_e)
  value: beam.E_adj
  unit: psi

- name: F_v_adj
  title: Adjusted shear value at a notch
  cite: {clause: "3.4.4"}
  rests_on: secondary
  for: beam.notch
  inputs: [beam.F_v_adj]
  replaces: NDS
  value: beam.F_v_adj
  unit: psi

- name: V_r
  title: Shear that the notched section allows
  cite: {clause: "3.4.4"}
  rests_on: unconfirmed
  for: beam.notch
  inputs: [in_tension, F_v_adj, beam.b, d_n, beam.d]
  replaces: NDS
  when: in_tension
  value: 2 / 3 * F_v_adj * beam.b * d_n * (d_n / beam.d)
  unit: lbf
  note: Later editions square the last term, and raise the shear values to suit.

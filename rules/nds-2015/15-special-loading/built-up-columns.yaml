- all_rules: {for: beam_column, rests_on: secondary}

- name: K_f
  title: Stability coefficient of a built-up column
  cite: {clause: "15.3.2"}
  inputs: [plies, t_face, l_e2, fastening]
  when: plies >= 2 and plies <= 5 and t_face >= 1.5 in and l_e2 > 0
  value:
    - {when: fastening == "bolted", then: 0.75}
    - {then: 0.6}
  unit: number
  note: For plies of one depth that run the full length in contact, fastened as 15.3.3 or 15.3.4 requires.

- name: F_cE_ply
  title: Critical buckling value of one ply alone
  cite: {clause: "15.3.2"}
  inputs: [plies, l_e2, F_cE2]
  when: plies > 1 and l_e2 > 0
  value: F_cE2 / plies**2
  unit: psi

- name: C_P_ply
  title: Column stability factor of one ply alone
  cite: {clause: "15.3.2"}
  inputs: [F_cE_ply, F_c_star, c]
  when: given(F_cE_ply)
  value: >-
    (1 + F_cE_ply / F_c_star) / (2 * c)
    - sqrt(((1 + F_cE_ply / F_c_star) / (2 * c))**2 - F_cE_ply / F_c_star / c)
  unit: number

- name: C_P2
  title: Column stability factor across the plies
  cite: {clause: "15.3.2", equation: "15.3-1"}
  replaces: NDS
  inputs: [F_cE_ply, K_f, F_cE2, F_c_star, c, C_P_ply]
  when: given(F_cE_ply)
  value:
    - when: given(K_f)
      then: >-
        max(K_f * ((1 + F_cE2 / F_c_star) / (2 * c)
        - sqrt(((1 + F_cE2 / F_c_star) / (2 * c))**2 - F_cE2 / F_c_star / c)), C_P_ply)
      note: A built-up column is no weaker than its plies standing alone.
    - then: C_P_ply
      cite: {clause: "15.3.1"}
      note: The clause is for two to five plies of 1.5 in or more, so each ply is taken to stand alone.
  unit: number

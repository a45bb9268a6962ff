- all_rules: {rests_on: source}

- name: k_p
  title: Stiffness of the post
  cite: {clause: "5.2.1", equation: "4"}
  for: post_frame.post
  inputs: [base, E, I, H]
  value:
    - when: base == "pinned"
      then: 0 lbf/in
      cite: {clause: "5.2"}
    - then: 3 * E * I / H**3
      note: With the reference modulus, not adjusted for service.
  unit: lbf/in

- name: k
  title: Stiffness of an interior frame
  cite: {clause: "5.2.1", equation: "4"}
  for: post_frame
  inputs: [k_given, post_top, posts.k_p]
  value:
    - when: given(k_given) or post_top == "rigid"
      then: max(k_given)
      cite: {clause: "5.2"}
    - then: sum(posts.k_p)
  unit: lbf/in

- name: k_i
  title: Stiffness of the frame
  cite: {clause: "5.2"}
  for: post_frame.frame
  inputs: [building.k_by_frame, k_given, building.k]
  value:
    - {when: building.k_by_frame, then: k_given}
    - {then: building.k}
  unit: lbf/in

- takes:
    - {name: k_i, from: k_e, title: Stiffness in place of a frame, unit: lbf/in}
  cite: {clause: "5.3"}
  for: post_frame.wall

- name: frame_analysis
  title: The frame stiffness given comes from a frame analysis
  cite: {clause: "5.2"}
  for: post_frame
  inputs: [k_given]
  when: given(k_given)
  not_applicable: The frame stiffness is computed by Equation 4.
  evidence: A plane-frame analysis must give the stiffness used.
  remedy: Submit the analysis.

- name: base_fixity
  title: The posts are fixed at the ground line
  cite: {clause: "5.2.1"}
  for: post_frame
  inputs: [posts.base]
  when: any(posts.base == "fixed")
  not_applicable: No post is taken as fixed.
  evidence: The foundation design must show that each fixed post can develop its base moment with little rotation.
  remedy: Submit the foundation design, or take the bases as pinned.

- name: wall_data
  title: The walls are built like those tested or modelled
  cite: {clause: "5.3"}
  for: post_frame
  inputs: []
  evidence: >-
    A test report or a validated model must give the stiffness and strength used for each endwall and shear wall,
    with its openings allowed for.
  remedy: Submit the report or the model.

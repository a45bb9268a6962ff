# The standard treats load across the building. Its equations for walls and diaphragms serve here along the ridge.
- all_rules: {rests_on: source}

- takes:
    - {name: B, from: building.L, title: Length of the wall, unit: ft}
  cite: {clause: "8.5"}
  for: post_frame.sidewall

- name: V
  title: Shear in the wall
  cite: {clause: "8.5"}
  for: post_frame.sidewall
  inputs: [building.V_along]
  requires: [building.scope]
  value: building.V_along / 2
  unit: lbf
  note: The roof spans between the two sidewalls, which take equal shares.

- name: v_top
  title: Unit shear from the roof into the wall
  cite: {clause: "8.4"}
  for: post_frame.sidewall
  inputs: [V, B]
  value: V / B
  unit: plf

- name: sidewall_shear
  title: Shear strength of the sidewall
  cite: {clause: "8.5.1", equation: "14"}
  for: post_frame.sidewall
  inputs: [D_T, B, V, v_allow]
  fails_unless:
    - check: D_T < B
      because: The openings leave no wall to carry the shear.
  check: V <= v_allow * (B - D_T)
  remedy: Use a stronger tested assembly, or narrow the openings.

- name: shear_along
  title: Shear strength of the roof under load along the ridge
  cite: {clause: "8.2"}
  for: post_frame.sited_diaphragm
  inputs: [place, building.sidewalls.v_top, V_a]
  when: place != "ceiling"
  not_applicable: The roof is taken to carry all the load along the ridge.
  check: max(building.sidewalls.v_top) <= V_a
  remedy: Use a stronger tested assembly.

- name: sidewall_headers
  title: An opening wider than a bay has its header designed
  cite: {clause: "8.1"}
  for: post_frame.sidewall
  inputs: [building.s, b_1]
  when: b_1 > building.s
  not_applicable: Every opening stated fits between two posts.
  evidence: >-
    The opening takes the place of a post. A calculation must cover its header for deflection and for the wind on the
    wall, and, unless the header is entered, for the trusses that it carries. It must also show that the frames
    keep the stiffness used here without the posts that are left out.
  remedy: Submit the calculation of the header.

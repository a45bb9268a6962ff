# Facts that the design has to state, and facts that it states twice.
- all_rules: {rests_on: source}

- name: <x>
  title: Overhang of the <edge>
  variants: [{x: o, edge: eaves}, {x: g, edge: gables}]
  cite: {standard: Practice, clause: one post frame}
  for: post_frame
  inputs: [<x>_given]
  value:
    - {when: given(<x>_given), then: <x>_given}
    - {then: 0 ft, note: None is stated.}
  unit: ft

- name: <field>_stated
  title: The overhang of the <edge> is stated
  variants: [{x: o, edge: eaves, field: overhang}, {x: g, edge: gables, field: gable_overhang}]
  cite: {standard: Practice, clause: one post frame}
  for: post_frame.beside_site
  inputs: [<x>_given]
  check: given(<x>_given)
  if_not: missing
  field: roof.<field>
  because: An overhang adds snow and wind uplift to the posts. The figures so far take none.
  remedy: State how far the roof reaches past the wall, which may be 0 ft.

- name: P_weight
  title: Weight stated for the roof and the upper half of the walls, on one frame
  cite: {standard: Practice, clause: one post frame}
  for: post_frame
  inputs: [from_site, p_dead, p_wall_given, W, o, H_left, H_right, lines.s_i, g, endwalls.s_i]
  when: not from_site and (given(p_dead) or given(p_wall_given))
  value: >-
    ((p_dead if given(p_dead) else 0 psf) * (W + 2 * o)
    + (p_wall_given if given(p_wall_given) else 0 psf) * (H_left + H_right) / 2)
    * max(max(lines.s_i), max(endwalls.s_i) + g)
  unit: lbf

- name: stated_dead_load
  title: Some case has at least the weight stated for the building
  cite: {standard: Practice, clause: one post frame}
  for: post_frame
  inputs: [P_weight, cases.P_posts]
  when: given(P_weight)
  not_applicable: The weights are not stated beside load cases.
  check: P_weight <= max(cases.P_posts)
  remedy: Raise the axial forces of the posts, or correct the weights.

- name: P_posts
  title: Axial force stated for the posts of one frame
  cite: {standard: Practice, clause: one post frame}
  for: post_frame
  inputs: [site_case, posts.P_stated]
  value: 0 lbf if site_case else sum(posts.P_stated)
  unit: lbf

- name: stated_roof_pressure
  title: The posts carry at least what the pressures stated put on the roof
  cite: {standard: Practice, clause: one post frame}
  for: post_frame
  inputs: [P_pressure, P_posts]
  when: given(P_pressure) and P_pressure > 0
  not_applicable: The case states no net downward pressure on the roof.
  check: P_pressure <= max(0 lbf, P_posts)
  remedy: Raise the axial forces of the posts in this case.

- name: P_pressure
  title: Downward load on a frame from the pressures stated on the roof
  cite: {standard: Practice, clause: one post frame}
  for: post_frame
  inputs: [q_wr_given, q_lr_given, shape, wind_from, b_left, W, lines.s_i]
  when: shape == "gable" and given(q_wr_given) and given(q_lr_given)
  value:
    - {when: wind_from == "left", then: (q_wr_given * b_left + q_lr_given * (W - b_left)) * max(lines.s_i)}
    - {then: (q_lr_given * b_left + q_wr_given * (W - b_left)) * max(lines.s_i)}
  unit: lbf

- name: post_height
  title: The post reaches the roof
  cite: {standard: Practice, clause: one post frame}
  for: post_frame.upright
  inputs: [H_given, building.H_left, building.H_right]
  when: given(H_given)
  not_applicable: The height follows from the section of the building.
  check: min(building.H_left, building.H_right) <= H_given
  ratio: false
  if_not: review
  because: The height stated for the post is less than that of the eaves.
  remedy: Correct the height, or show what holds the post at the height stated.

- name: girt_bracing
  title: The braces of the post are no closer than the girts
  cite: {standard: Practice, clause: one post frame}
  for: post_frame.wall_post
  inputs: [s_girt, l_weak, l_edge]
  when: given(s_girt) and (given(l_weak) or given(l_edge))
  not_applicable: The girts or the braces of the post are not entered.
  check: (not given(l_weak) or s_girt <= l_weak) and (not given(l_edge) or s_girt <= l_edge)
  if_not: review
  because: The post is said to be braced more closely than the girts are spaced.
  remedy: Give the post the spacing of the girts as its unbraced length, or show its other braces.

- name: roof_includes_purlins
  title: The roof weighs no less than what its purlins carry
  cite: {standard: Practice, clause: one post frame}
  for: post_frame.sited
  inputs: [p_purlin, p_dead]
  when: given(p_purlin)
  not_applicable: No weight is stated for the purlins.
  check: p_purlin <= p_dead
  ratio: false
  remedy: Include the roofing and the purlins in the weight of the roof.

- name: finish_agrees
  title: The wall finish is as brittle as the one that the girts carry
  cite: {standard: Practice, clause: one post frame}
  for: post_frame.sited
  inputs: [girt_finish, wall_finish]
  when: given(girt_finish) and girt_finish in ["plaster", "brittle"]
  not_applicable: The girts are not said to carry plaster or a brittle finish.
  check: wall_finish == "plaster" or wall_finish == girt_finish
  remedy: State the same finish for the walls and the girts.

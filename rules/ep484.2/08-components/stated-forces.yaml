# What a design states from its own analysis is set against bounds that hold for any such frame.
- all_rules: {rests_on: source}

- name: H_clear
  title: Least clear height under a knee brace
  cite: {standard: Practice, clause: stated frame forces}
  for: post_frame.post
  inputs: [H]
  value: 2 / 3 * H
  unit: ft
  note: A knee brace is taken to shorten the post by no more than a third.

- name: k_most
  title: Greatest stiffness that the post can have
  cite: {standard: Practice, clause: stated frame forces}
  for: post_frame.post
  inputs: [building.k_given, is_pin_topped, k_p, base, E, I, H_clear]
  when: given(building.k_given) or not is_pin_topped
  value:
    - {when: is_pin_topped, then: k_p}
    - {then: (12 if base == "fixed" else 3) * E * I / H_clear**3, note: With its top held from turning.}
  unit: lbf/in

- name: stated_stiffness
  title: The posts can give the frame stiffness stated
  cite: {standard: Practice, clause: stated frame forces}
  for: post_frame
  inputs: [k_given, k, posts.k_most]
  when: given(k_given)
  not_applicable: The frame stiffness is computed by Equation 4.
  check: k <= 1.05 * sum(posts.k_most)
  ratio: false
  if_not: review
  because: The frames are said to be stiffer than these posts can make them, which takes load off the roof and the walls.
  remedy: Correct the frame stiffness, or show what else stiffens the frames.

- name: F_least
  title: Share of the frame's resistance to sway
  cite: {standard: Practice, clause: stated frame forces}
  for: post_frame.post
  inputs: [is_pin_topped, side, building.frames.F, k_most, building.posts.k_most]
  value:
    - {when: is_pin_topped or side == "interior", then: 0 lbf}
    - then: max(abs(building.frames.F), default=0 lbf) * k_most / sum(building.posts.k_most)
  unit: lbf

- name: V_least
  title: Least shear that the loads of the case put in the post
  cite: {standard: Practice, clause: stated frame forces}
  for: post_frame.post
  inputs: [is_pin_topped, V_given, q, building.lines.s_i, H_clear, F_least]
  when: not is_pin_topped or given(V_given)
  value: abs(q) * max(building.lines.s_i) * H_clear / 2 + F_least
  unit: lbf

- name: M_least
  title: Least moment that the loads of the case put in the post
  cite: {standard: Practice, clause: stated frame forces}
  for: post_frame.post
  inputs: [is_pin_topped, M_given, q, building.lines.s_i, H_clear, F_least]
  when: not is_pin_topped or given(M_given)
  value: abs(q) * max(building.lines.s_i) * H_clear**2 / 12 + F_least * H_clear / 2
  unit: lbf*ft
  note: As if both ends were fixed.

- name: stated_<force>
  title: The <force> stated is no less than the loads of the case give
  variants: [{F: V, force: shear}, {F: M, force: moment}]
  cite: {standard: Practice, clause: stated frame forces}
  for: post_frame.post
  inputs: [<F>_given, <F>_least]
  when: given(<F>_given)
  not_applicable: The case states no <force> for the post.
  check: <F>_least <= <F>_given
  remedy: Run the frame analysis with the wind on the wall and the sway of the frame, and enter its <force>.

- name: R_walls
  title: Eave load from the wall pressures alone
  cite: {clause: "6.3", equation: "5"}
  for: post_frame
  inputs: [R_given, R_wind, q_ww_given, q_lw_given, s, posts.f, posts.H, posts.q, posts.side]
  when: given(R_given) and not given(R_wind) and given(q_ww_given) and given(q_lw_given)
  value: s * sum(posts.f * posts.H * posts.q, where=posts.side != "interior")
  unit: lbf

- name: eave_load_of_walls
  title: The eave loads given are no less than the wall pressures imply
  cite: {clause: "6.3"}
  for: post_frame
  inputs: [R_walls, lines.R_i, L, s]
  when: given(R_walls)
  not_applicable: The case has no eave load of its own, or has all four pressures to compare it with.
  check: abs(sum(lines.R_i)) >= abs(R_walls) * L / s
  unit: lbf
  ratio: false
  if_not: review
  because: The eave loads given fall short of what the pressures on the walls alone put on the eaves.
  remedy: Correct the eave loads, or give the pressures on the roof that explain the difference.

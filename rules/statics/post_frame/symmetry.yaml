- name: even_gable
  title: The roof is a gable with equal sides
  cite: {clause: frames}
  rests_on: source
  for: post_frame
  inputs: [shape, H_right_given, H_left, theta_right_given, theta_left]
  value: >-
    shape == "gable" and (not given(H_right_given) or (given(H_left) and H_right_given == H_left)) and (not
    given(theta_right_given) or (given(theta_left) and theta_right_given == theta_left))
  unit: boolean

- name: symmetric
  title: The frame is symmetric
  cite: {clause: frames}
  rests_on: source
  for: post_frame
  inputs: [even_gable, alike_sides]
  value: even_gable and alike_sides
  unit: boolean

- name: alike_endwalls
  title: The endwalls are equally stiff
  cite: {clause: frames}
  rests_on: source
  for: post_frame
  inputs: [endwalls.k_e]
  value:
    - {when: all(given(endwalls.k_e)), then: max(endwalls.k_e) <= min(endwalls.k_e)}
    - {then: not any(given(endwalls.k_e))}
  unit: boolean

- name: l_bay
  title: Widest bay that it spans
  cite: {clause: frames}
  rests_on: source
  for: post_frame.framing
  inputs: [s_endwall, building.bays.s_i]
  value:
    - when: given(s_endwall)
      then: max(max(building.bays.s_i), s_endwall)
    - {then: max(building.bays.s_i)}
  unit: ft

- name: spans
  title: Spans between centres of bearing
  cite: {clause: frames}
  rests_on: source
  for: post_frame.framing
  inputs: [l_bay, supports.number]
  value: each(l_bay, where=supports.number > 1)
  unit: list of ft
  note: Each span is taken to be the widest.

- name: l_plan
  title: Span on plan
  cite: {clause: frames}
  rests_on: source
  for: post_frame.framing_edge
  inputs: [beam.l_bay]
  value: beam.l_bay
  unit: ft

- name: roof_pitch
  title: Slope of the roof carried
  cite: {clause: frames}
  rests_on: source
  for: post_frame.purlin
  inputs: [building.theta_right_given, building.theta_left]
  value:
    - {when: not given(building.theta_right_given), then: building.theta_left}
    - {when: not given(building.theta_left), then: building.theta_right_given}
    - then: max(building.theta_left, building.theta_right_given)
  unit: deg

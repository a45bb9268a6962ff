- all_rules: {for: foundation.wall_weight, rests_on: source}

- takes:
    - {name: repeats, from: on_strip, title: The load runs along the receiver, unit: boolean}
  cite: {standard: Statics, clause: foundation}

- name: w_counted
  title: Dead load that the foundation has from stud walls and line loads
  cite: {standard: Statics, clause: foundation}
  inputs: [studs.R_D, studs.repeats_at, lines.w_D]
  value: sum(studs.R_D / studs.repeats_at) + sum(lines.w_D)
  unit: plf

- name: w_D
  title: Further dead load of the heaviest wall
  cite: {standard: Statics, clause: foundation}
  inputs: [walls.w_dead, walls.q_wall, walls.h, w_counted]
  value: max(0 plf, max(walls.w_dead + walls.q_wall * walls.h) - w_counted)
  unit: plf
  note: Stud walls and line loads on this foundation are taken to be these walls, so nothing counts twice.

- name: w_D_least
  title: Further dead load that holds the foundation down
  cite: {clause: "1605.1.1"}
  inputs: [walls.w_dead, walls.q_wall, walls.h, w_counted, on_strip, walls.L, receiver.L]
  value: >-
    max(0 plf, min(walls.w_dead + walls.q_wall * walls.h) - w_counted)
    * (min(1, sum(walls.L) / receiver.L) if on_strip and given(receiver.L) else 1)
  unit: plf
  note: That of the lightest wall, spread over the whole strip.

- name: w_Wu
  title: Further wind uplift
  cite: {standard: Statics, clause: foundation}
  inputs: [walls.w_uplift, studs.R_Wu, studs.repeats_at, lines.w_Wu]
  value: >-
    max(0 plf, max(walls.w_uplift, where=given(walls.w_uplift), default=0 plf) + sum(studs.R_Wu / studs.repeats_at)
    - sum(lines.w_Wu))
  unit: plf

- name: l_wall
  title: Length of wall carried
  cite: {standard: Statics, clause: foundation}
  inputs: [on_strip, receiver.l_trib, receiver.s_repeat, walls.L]
  value:
    - {when: on_strip, then: receiver.l_trib}
    - {when: given(receiver.s_repeat), then: receiver.s_repeat}
    - {then: sum(walls.L), note: "The pad has no spacing, so it takes the whole wall."}
  unit: ft

- name: F_max
  title: Greatest load
  cite: {clause: "1605.1"}
  inputs: [l_wall, receiver.gamma_D, w_D]
  value: l_wall * receiver.gamma_D * w_D
  unit: lbf

- name: F_min
  title: Least load, negative upward
  cite: {clause: "1605.1.1"}
  inputs: [on_strip, receiver.s_repeat, l_wall, receiver.gamma_D, w_D_least, receiver.gamma_Wu, w_Wu]
  value:
    - when: on_strip or given(receiver.s_repeat)
      then: l_wall * (receiver.gamma_D * w_D_least - receiver.gamma_Wu * w_Wu)
    - then: l_wall * min(0 plf, receiver.gamma_D * w_D_least - receiver.gamma_Wu * w_Wu)
      note: How much of the wall rests on this pad is not known, so its weight offsets only its own uplift.
  unit: lbf

# How a foundation collects a reaction.
- all_rules: {for: foundation.reaction, rests_on: source}

- name: is_taken
  title: The foundation takes its horizontal force
  cite: {standard: Practice, clause: other paths}
  inputs: [support.pushes, support.pushes_across, receiver.type, support.shear_path]
  value: (support.pushes or support.pushes_across) and not (receiver.type == "strip" and support.shear_path == "plates")
  unit: boolean
  note: The wind on a stud wall goes into the floor, or straight into the soil behind a strip.

- name: is_turning
  title: It brings a moment
  cite: {standard: Statics, clause: foundation}
  inputs: [support.turns, support.turns_across]
  value: support.turns or support.turns_across
  unit: boolean

- name: is_wide
  title: The reactions stand too far apart to act as a line load
  cite: {standard: Practice, clause: wide rows}
  inputs: [repeats, support.repeats_at]
  value: repeats and support.repeats_at > 2 ft
  unit: boolean

- name: n_mean
  title: Mean number of reactions received
  cite: {standard: Statics, clause: hand-over}
  inputs: [is_wide, receiver.l_trib, support.repeats_at]
  when: is_wide
  value: receiver.l_trib / support.repeats_at
  unit: number

- name: n_R
  title: Number of reactions received, where they stand worst
  cite: {standard: Statics, clause: hand-over}
  inputs: [is_wide, receiver.type, n_mean, receiver.l_trib, receiver.l_reach]
  replaces: Combinations
  when: is_wide
  value:
    - when: receiver.type == "strip"
      then: max(n_mean, receiver.l_trib / receiver.l_reach)
      note: Each bears only on the length over which the concrete spreads it.
    - then: 1 + 2 * floor(n_mean) - floor(n_mean) * (floor(n_mean) + 1) / n_mean
      note: One stands right over the foundation, and the others reach it by the lever rule.
  unit: number

- name: F_min
  title: Least load, negative upward
  cite: {standard: Statics, clause: hand-over}
  inputs: [is_wide, F_least, receiver.type, n_mean, n_R, l_row, l_strip]
  replaces: Combinations
  when: is_wide and F_least > 0 lbf
  value:
    - when: receiver.type == "strip"
      then: F_least * n_mean / n_R * (min(1, l_row / l_strip) if given(l_row) and given(l_strip) else 1)
    - then: F_least * floor(n_mean) / n_R
  unit: lbf
  note: Only the reactions that are sure to be there hold the foundation down.

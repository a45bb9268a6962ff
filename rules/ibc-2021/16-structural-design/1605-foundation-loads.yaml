- all_rules: {rests_on: source}

- name: F_max
  title: Overturning force at an end of the wall
  cite: {clause: "1605.1"}
  for: foundation.wall
  inputs: [receiver.gamma_W, receiver.gamma_Wu, wall.T_W, receiver.gamma_E, wall.T_E]
  value: max(receiver.gamma_W, receiver.gamma_Wu) * wall.T_W + receiver.gamma_E * wall.T_E
  unit: lbf

- name: F_min
  title: Pull of the hold-down, as a negative load
  cite: {standard: Statics, clause: foundation}
  for: foundation.wall
  inputs: [F_max]
  value: -F_max
  unit: lbf
  note: The wind that lifts the roof also overturns the wall.

- name: H
  title: Base shear of the wall
  cite: {clause: "1605.1"}
  for: foundation.wall
  inputs: [receiver.gamma_W, receiver.gamma_Wu, wall.V_W, receiver.gamma_E, wall.V_E]
  value: max(receiver.gamma_W, receiver.gamma_Wu) * wall.V_W + receiver.gamma_E * wall.V_E
  unit: lbf

- name: M
  title: Moment at grade, beyond that in the hold-downs
  cite: {standard: Statics, clause: foundation}
  for: foundation.wall
  inputs: []
  value: 0 lbf*ft
  unit: lbf*ft

- takes:
    - {name: M_peak, from: M, title: Greatest moment above grade, unit: lbf*ft}
  cite: {standard: Statics, clause: foundation}
  for: foundation.wall

- name: repeats
  title: The load runs along the receiver
  cite: {standard: Statics, clause: foundation}
  for: foundation.held
  inputs: []
  value: false
  unit: boolean

- name: duration
  title: Shortest load in the case
  cite: {standard: NDS, clause: "2.3.2.2"}
  for: foundation
  rests_on: secondary
  inputs: [building.shape, building.duration]
  replaces: Combinations
  when: given(building.shape)
  value: building.duration
  unit: text

- name: takes_each
  title: Each repeating reaction has its own foundation
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: []
  value: false
  unit: boolean

- name: l_trib
  title: Length from which repeating loads are collected
  cite: {standard: Statics, clause: foundation}
  for: embedded_post
  inputs: [verticals.repeats, s_repeat]
  when: any(verticals.repeats)
  value: s_repeat
  unit: ft

- name: l_trib
  title: Length from which repeating loads are collected
  cite: {standard: Statics, clause: foundation}
  for: footing
  inputs: [type, verticals.repeats, s_repeat, spread]
  when: type == "strip" or any(verticals.repeats)
  value:
    - {when: type == "pad", then: s_repeat}
    - when: given(spread) or not all(verticals.repeats)
      then: spread
      note: All point loads and hold-downs are taken to act on this one length.
    - {then: 1 ft, note: One foot stands for the whole strip.}
  unit: ft

- name: has_vertical
  title: A vertical load is given
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [verticals.repeats]
  value: count(verticals.repeats) > 0
  unit: boolean

- name: H_carried
  title: Horizontal force of the reactions
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [reactions.is_taken, reactions.H]
  when: any(reactions.is_taken)
  value: sum(reactions.H, where=reactions.is_taken)
  unit: lbf

- name: M_carried
  title: Moment of the reactions
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [reactions.M, type, diameter, reactions.M_1, reactions.M_2]
  when: any(given(reactions.M))
  value:
    - {when: type == "embedded_post" or given(diameter), then: "sum(reactions.M, where=given(reactions.M))"}
    - then: sum(reactions.M_1, where=given(reactions.M_1)) + sum(reactions.M_2, where=given(reactions.M_2))
      note: Moments about both axes press the same corner down.
  unit: lbf*ft

- name: has_lateral
  title: A lateral load is given
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [laterals.direction, held.repeats, reactions.is_taken, reactions.is_turning]
  value: count(laterals.direction) + count(held.repeats) > 0 or any(reactions.is_taken or reactions.is_turning)
  unit: boolean

- name: carries_something
  title: What stands on the foundation is stated
  cite: {clause: "1604.4"}
  for: foundation
  inputs: [has_lateral, has_weight]
  when: has_lateral and not has_weight
  not_applicable: Its vertical load is stated, or is asked for with its bearing.
  check: has_weight
  if_not: missing
  field: vertical
  because: Only a horizontal load or a wall's overturning is given, so the weight and the uplift on it are not known.
  remedy: Give the vertical load, which may be zero, or name the post or the wall that stands on it.

- name: bears
  title: The foundation is checked for bearing
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [has_vertical, type]
  value: has_vertical or type != "embedded_post"
  unit: boolean

- name: is_pushed
  title: The foundation is checked for lateral load
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [has_lateral, bears]
  value: has_lateral or not bears
  unit: boolean

- name: P
  title: Greatest downward load
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [bears, has_vertical, verticals.F_max, F_unstated]
  when: bears
  value:
    - {when: has_vertical, then: "max(0 lbf, sum(verticals.F_max))"}
    - {then: F_unstated}
  unit: lbf

- name: P_least
  title: Least downward load, negative for uplift
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [verticals.F_min]
  value: sum(verticals.F_min)
  unit: lbf

- name: H
  title: Lateral load
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [is_pushed, has_lateral, laterals.F_max, held.H, H_carried, F_unstated]
  when: is_pushed
  value:
    - {when: given(H_carried), then: sum(laterals.F_max) + sum(held.H) + H_carried}
    - {when: has_lateral, then: sum(laterals.F_max) + sum(held.H)}
    - {then: F_unstated}
  unit: lbf

- name: M_g
  title: Moment at grade
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [is_pushed, type, laterals.direction, laterals.F_max, h, held.M, M_carried]
  when: is_pushed and type != "strip"
  value:
    - when: count(laterals.direction) > 0 and given(M_carried)
      then: sum(laterals.F_max) * h + sum(held.M) + M_carried
    - {when: count(laterals.direction) > 0, then: sum(laterals.F_max) * h + sum(held.M)}
    - {when: given(M_carried), then: sum(held.M) + M_carried}
    - {then: sum(held.M)}
  unit: lbf*ft

- all_rules: {rests_on: source}

- name: R
  title: Reaction
  cite: {clause: load transfer}
  for: diaphragm.support
  inputs: [before.V_2, after.V_1]
  value: abs(sum(before.V_2) + sum(after.V_1))
  unit: lbf

- name: v
  title: Unit shear handed to the line
  cite: {clause: load transfer}
  for: diaphragm.support
  inputs: [R, diaphragm.d, openings.b]
  requires: [openings.opening_depth]
  value: R / (diaphragm.d - sum(openings.b))
  unit: plf

- name: v_joint
  title: Allowable shear of the connection
  cite: {clause: load transfer}
  for: diaphragm.support
  inputs: [joint.role, joint.v_allow, v_joint_given]
  value:
    - {when: given(joint.role), then: joint.v_allow}
    - {then: v_joint_given}
  unit: plf

- name: V_level
  title: Shear of the wall line from all its diaphragms, at the level of the loads given
  cite: {clause: load transfer}
  for: diaphragm.support
  inputs: [loads_line, R, sharing.R, diaphragm.gamma]
  when: loads_line
  value: (R + sum(sharing.R)) / diaphragm.gamma
  unit: lbf

- name: includes_above
  title: The shear includes that of the walls above
  cite: {clause: load transfer}
  for: diaphragm.support
  inputs: [loads_line]
  when: loads_line
  value: false
  unit: boolean

- name: V
  title: Design shear of the wall line from all its diaphragms
  cite: {clause: load transfer}
  for: diaphragm.support
  inputs: [wall, R, sharing.R]
  when: given(wall)
  value: R + sum(sharing.R)
  unit: lbf

- name: T
  title: Greatest force in the collector
  cite: {clause: load transfer}
  for: diaphragm.collector
  inputs: [support.R, drag, support.openings.b, diaphragm.d]
  value: support.R * min(1, drag + sum(support.openings.b) / diaphragm.d)
  unit: lbf
  note: An opening at the line is taken where it does the most harm.

- name: L_walls
  title: Length of the walls on the line
  cite: {clause: load transfer}
  for: diaphragm.collector
  inputs: [y_ends, support.wall, L_passed]
  when: given(y_ends) or not given(support.wall)
  value: max(L_passed)
  unit: ft

- name: drag
  title: Greatest share of the reaction that is dragged past the end of a wall
  cite: {clause: load transfer}
  for: diaphragm.collector
  inputs:
    [L_walls, y_ends, diaphragm.d, L_passed, support.line.L, support.line.resisting.x_start, support.line.resisting.b,
     support.line.resisting.N_start, support.line.resisting.N_end, support.line.V]
  value:
    - when: given(L_walls)
      then: max(abs(y_ends / diaphragm.d - L_passed / L_walls))
      note: The walls of a line take its shear in proportion to their length.
    - {when: support.line.L >= diaphragm.d, then: 0, note: The wall line fills the depth and has its own collector.}
    - then: >-
        max(max((1 - support.line.L / diaphragm.d) * (1 - support.line.resisting.x_start / support.line.L)
        + support.line.resisting.N_start / support.line.V,
        (1 - support.line.L / diaphragm.d) * (support.line.resisting.x_start + support.line.resisting.b) / support.line.L
        - support.line.resisting.N_end / support.line.V))
      note: The place of the wall line is not given, so it is taken at whichever end is worse.
  unit: number

- name: axial_strength
  title: Axial strength of a chord or collector
  cite: {clause: load transfer}
  for: diaphragm.strut
  inputs: [has_lumber, T, T_allow]
  when: not has_lumber and T > 0
  not_applicable: Its lumber is checked to the NDS, or it carries nothing.
  check: T <= T_allow
  remedy: Give its lumber or its capacity; if it is overloaded, use a larger member.

- name: splice
  title: Splice of a chord or collector
  cite: {clause: load transfer}
  for: diaphragm.strut
  inputs: [spliced, T, splice_joint.role, splice_joint.V_allow, T_splice_given]
  when: spliced and T > 0
  not_applicable: It is one piece, or it carries nothing.
  check:
    - {when: given(splice_joint.role), then: T <= splice_joint.V_allow}
    - {then: T <= T_splice_given}
  note: The splice is taken at the place of the greatest force.
  remedy: Add fasteners or a strap at each splice.

- name: fixed_end
  title: The chords of a lone cantilever are anchored
  cite: {clause: load transfer}
  for: diaphragm
  inputs: [n_spans]
  when: n_spans == 0
  not_applicable: The diaphragm spans between supports.
  evidence: One line of walls cannot hold the moment. Details must tie both chords into framing that resists it.
  remedy: Name the details, or add the span behind the cantilever.

- name: P
  title: Axial force
  cite: {clause: load transfer}
  for: diaphragm.lumber
  inputs: [sense, strut.cases.T]
  value:
    - {when: sense == "tension", then: -max(strut.cases.T)}
    - {then: max(strut.cases.T)}
  unit: lbf
  note: Wind and seismic load have the same duration factor, so the greater force of the two is checked.

- takes:
    - {name: l_e1, from: L, title: Effective length across the depth, unit: in}
    - {name: l_e2, from: L, title: Effective length across the breadth, unit: in}
  cite: {clause: load transfer}
  for: diaphragm.lumber

- name: wall_capacity
  title: The wall line resists the reaction
  cite: {clause: load transfer}
  for: diaphragm.support
  inputs: [wall, loads_line, diaphragm.story_load.along.axis, V, line.V_cap, line.gamma, line.gamma_V]
  when: given(wall) and not loads_line and not given(diaphragm.story_load.along.axis)
  not_applicable: No wall line is named, or it is checked for this load on its own.
  check: V <= line.V_cap * line.gamma / line.gamma_V
  note: The wall takes its shear from a story. Its capacity is brought to the level of allowable stress design.
  remedy: Strengthen the wall, or make the loads of the story and the diaphragm agree.

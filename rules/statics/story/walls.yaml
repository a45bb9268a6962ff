- all_rules: {for: story.wall, rests_on: source}

- name: V_level
  title: Shear at the level of the loads given
  cite: {clause: story}
  inputs: [story.distribution, V_flexible, V_rigid, V_direct]
  value:
    - {when: story.distribution == "flexible", then: V_flexible}
    - {when: story.distribution == "rigid", then: V_rigid}
    - {when: story.distribution == "envelope", then: "max(V_flexible, V_rigid)"}
    - {then: V_direct}
  unit: lbf

- name: includes_above
  title: The shear includes that of the walls above
  cite: {clause: story}
  inputs: [has_line, story.has_above]
  when: has_line
  value: story.has_above
  unit: boolean

- name: v
  title: Unit shear
  cite: {clause: story}
  inputs: [L, V]
  when: given(L)
  value: V / L
  unit: plf

- name: M_ot
  title: Overturning moment at the base
  cite: {clause: story}
  inputs: [story.h, stacked.s, V, share, stacked.M_ot]
  when: given(story.h)
  value:
    - {when: count(stacked.s) > 0, then: V * story.h + share * sum(stacked.M_ot)}
    - {then: V * story.h}
  unit: lbf*ft

- name: wall_strength
  title: Shear of a wall that is not in wall_lines
  cite: {clause: story}
  inputs: [has_line, V, V_cap_given]
  when: not has_line
  not_applicable: It is checked as a wall line.
  check: V <= V_cap_given
  remedy: Describe the wall under wall_lines or state its capacity; if it is overloaded, strengthen it or add walls.

- name: wall_documented
  title: A wall of stated capacity is designed elsewhere
  cite: {clause: story}
  inputs: [cases.V_cap_given]
  when: any(given(cases.V_cap_given))
  not_applicable: It states no capacity.
  evidence: A report or calculation must give this capacity, with the wall's hold-downs and base connection.
  remedy: Name the document, or describe the wall under wall_lines.

- name: overturning_carried
  title: The wall line takes the overturning of the wall above
  cite: {clause: story}
  inputs: [has_line, stacked.has_line, line.t_given]
  when: has_line and not all(stacked.has_line)
  not_applicable: No wall stands on it, or both are wall lines.
  check: given(line.t_given)
  if_not: review
  because: The wall above is not in wall_lines, so its chord force does not reach the hold-downs of this one.
  remedy: Describe the wall above under wall_lines, or give this wall line its overturning_above.

- name: share_above
  title: Share that this wall takes of each wall line standing on it
  cite: {clause: story}
  inputs: [has_line, stacked.s, line.x_0, share]
  when: has_line
  value:
    - {when: count(stacked.s) > 0 and not given(line.x_0), then: share}
    - {then: 1}
  unit: number

- name: V_allow
  title: Allowable shear
  cite: {clause: story}
  inputs: [has_line, V_cap_given, line.V_cap, line.gamma, line.gamma_V]
  when: has_line or given(V_cap_given)
  value:
    - {when: has_line, then: line.V_cap * line.gamma / line.gamma_V}
    - {then: V_cap_given}
  unit: lbf

- name: V_by_width
  title: Shear by tributary width alone, to compare with a rigid distribution
  cite: {clause: story}
  inputs:
    [story.distribution, V_allow, story.gamma, along.V, k, in_line.k, next.s, s, along.loads.s_2, previous.s,
     along.loads.s_1, along.L]
  when: story.distribution == "rigid" and given(V_allow)
  value: >-
    story.gamma * along.V * k / sum(in_line.k) * (((s + next.s) / 2 if given(next.s) else max(along.loads.s_2))
    - ((previous.s + s) / 2 if given(previous.s) else min(along.loads.s_1))) / along.L
  unit: lbf

- name: same_wall
  title: The wall line has the height and length of the story's wall
  cite: {standard: Practice, clause: one wall}
  rests_on: unconfirmed
  inputs: [has_line, story.h, line.h, L, line.L, line.resisting.b]
  when: >-
    has_line and ((given(story.h) and abs(line.h - story.h) > 2 ft)
    or (given(L) and (L > line.L + 2 ft or L < sum(line.resisting.b) - 2 ft)))
  not_applicable: It is no wall line, or the two agree within 2 ft.
  evidence: The story and the wall line give this wall different heights or lengths. The drawings must show which hold.
  remedy: Correct one of the two, or name the sheet.

- name: ends_in_segment
  title: It is a wall line with a segment at its very end
  cite: {clause: story}
  inputs: [has_line, line.segments.x_start, line.segments.b, line.L]
  value: has_line and any(line.segments.x_start < 6 in or line.segments.x_start + line.segments.b > line.L - 6 in)
  unit: boolean

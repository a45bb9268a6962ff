- name: s_least
  title: Least place of a wall or of the force
  cite: {clause: plan}
  rests_on: source
  for: story.load
  inputs: [s_origin, is_one_of_several, c_given, along.walls.s]
  when: not (given(s_origin) or is_one_of_several)
  value:
    - when: given(c_given)
      then: min(c_given, min(along.walls.s, default=c_given))
    - then: min(along.walls.s, default=0 ft)
  unit: ft

- name: s_most
  title: Greatest place of a wall or of the force
  cite: {clause: plan}
  rests_on: source
  for: story.load
  inputs: [s_origin, is_one_of_several, c_given, along.walls.s]
  when: not (given(s_origin) or is_one_of_several)
  value:
    - when: given(c_given)
      then: max(c_given, max(along.walls.s, default=c_given))
    - then: max(along.walls.s, default=0 ft)
  unit: ft

- name: s_1
  title: Near edge
  cite: {clause: plan}
  rests_on: source
  for: story.load
  inputs: [s_origin, L, is_one_of_several, c_given, s_least, s_most]
  value:
    - {when: given(s_origin), then: s_origin}
    - {when: not given(L), then: L}
    - {when: is_one_of_several and given(c_given), then: c_given - L / 2}
    - {when: is_one_of_several, then: s_origin}
    - {when: s_least >= -0.5 in and s_most <= L + 0.5 in, then: 0 ft}
    - then: min(max((c_given if given(c_given) else (s_least + s_most) / 2) - L / 2, s_most - L), s_least)
      note: No origin is given, so the plan is centred on the force or the walls, and shifted to hold them.
  unit: ft

- name: counts_torsion
  title: Torsion counts in this story or one under it
  cite: {clause: plan}
  rests_on: source
  for: story
  inputs: [distribution, has_below, below.counts_torsion]
  value: (given(distribution) and distribution in ["rigid", "envelope"]) or (has_below and below.counts_torsion)
  unit: boolean

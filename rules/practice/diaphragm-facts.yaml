- all_rules: {rests_on: unconfirmed}

- name: openings_stated
  title: A floor under another story lists its openings
  cite: {clause: one wall}
  for: diaphragm
  inputs: [story_load.along.axis, story_load.story.has_above, has_openings_stated]
  when: given(story_load.along.axis) and story_load.story.has_above
  not_applicable: No story is described as standing on it.
  check: has_openings_stated
  if_not: missing
  field: openings
  because: A floor with a story on it is likely to have a stair well, which weakens the diaphragm.
  remedy: Dimension each opening in the floor, or state that there is none.

- name: layout_cases
  title: Panels are in layout case 1 for one direction of load only
  cite: {clause: one wall}
  for: diaphragm
  inputs: [across.tested, story_load.along.axis, tested, blocked, across.blocked, case_given, across.case_given]
  when: >-
    count(across.tested) == 1 and story_load.along.axis == "y" and not tested and not blocked
    and all(not across.tested and not across.blocked) and given(case_given) and case_given == 1
    and all(given(across.case_given)) and all(across.case_given == 1)
  not_applicable: The same unblocked panels are not stated to be in case 1 for both directions.
  check: false
  because: Panels that are in case 1 for load in one direction are in case 3 for the other, which is weaker.
  remedy: Correct the layout case of one direction.

- name: same_walls
  title: The walls stated on the support are those of the wall line
  cite: {clause: one wall}
  for: diaphragm.support
  inputs: [wall, l_segments, line.L]
  when: given(wall) and given(l_segments)
  not_applicable: The support does not both name a wall line and list its walls.
  check: sum(l_segments) <= line.L + 6 in
  ratio: false
  because: The support lists more wall than the wall line has, so the force in the collector is understated.
  remedy: Correct the length of the walls in one of the two places.
  unit: ft

- name: same_place
  title: The support stands where the story has its wall
  cite: {clause: one wall}
  for: diaphragm.support
  inputs: [placed.s, diaphragm.story_load.along.axis, placed.along.axis, previous.placed.s, x, previous.x]
  when: >-
    given(placed.s)
    and ((given(diaphragm.story_load.along.axis) and diaphragm.story_load.along.axis != placed.along.axis)
    or (given(previous.placed.s) and abs(abs(placed.s - previous.placed.s) - (x - previous.x)) > 2 ft))
  not_applicable: No story places this wall in another direction, or at another distance from the last support.
  evidence: The span or the direction of the diaphragm is not that of the story's walls. The plan must show which holds.
  remedy: Correct the spans or the places of the walls, or name the sheet.

- name: same_sheathing
  title: The two directions describe one diaphragm
  cite: {clause: one wall}
  for: diaphragm
  inputs:
    [across.tested, story_load.along.axis, A_open, across.A_open, tested, across.t, t, across.penny, penny,
     across.grade_row, grade_row, across.blocked, blocked, across.s_edge, s_edge, across.G, G]
  when: >-
    count(across.tested) == 1 and story_load.along.axis == "y" and (abs(A_open - sum(across.A_open)) > 1 ft^2
    or (not tested and all(not across.tested) and any(abs(across.t - t) > 0.01 in or across.penny != penny
    or across.grade_row != grade_row or across.blocked != blocked or abs(across.s_edge - s_edge) > 0.01 in
    or abs(across.G - G) > 0.005)))
  not_applicable: No diaphragm of this level has other sheathing or openings for load at right angles.
  evidence: The sheathing or the openings differ between the two directions of load. The drawings must show which hold.
  remedy: Correct one of the two, or name the sheet.

- name: A_open
  title: Area of the openings
  cite: {clause: one wall}
  for: diaphragm
  inputs: [across.tested, openings.L, openings.b]
  when: count(across.tested) > 0
  value: sum(openings.L * openings.b)
  unit: ft^2

- name: large_opening
  title: A large opening is analysed
  cite: {clause: one wall}
  for: diaphragm.opening
  inputs: [abreast.b, diaphragm.d, L, b, span.L]
  when: sum(abreast.b) < diaphragm.d and (L > 3 * (diaphragm.d - sum(abreast.b)) or L * b > span.L * diaphragm.d / 2)
  not_applicable: The opening takes under half of its span's area, and the strips beside it are not slender.
  evidence: >-
    The opening takes over half of the area, or leaves strips over 3 times as long as they are deep. A calculation must
    show their deflection and, under seismic load, the higher forces of an irregular building.
  remedy: Make the opening smaller, or submit the calculation.

- name: wall_length
  title: The walls stated on the support are long enough for wood shear walls
  cite: {clause: one wall}
  for: diaphragm.support
  inputs: [wall, l_segments, R]
  when: not given(wall) and given(l_segments)
  not_applicable: The support names a wall line, which is checked, or lists no walls.
  check: R / sum(l_segments) <= 2435 plf
  ratio: false
  if_not: review
  because: The unit shear is more than the strongest wall of the tables allows with panels on both faces.
  remedy: Lengthen the walls, or submit the design of what resists this reaction.
  unit: plf

- name: one_piece
  title: A long chord is in one piece
  cite: {clause: one wall}
  for: diaphragm.chord
  inputs: [has_lumber, spliced, diaphragm.spans.L]
  when: has_lumber and not spliced and sum(diaphragm.spans.L) > 30 ft
  not_applicable: The chord is spliced, no longer than 30 ft, or of a stated capacity.
  evidence: Sawn lumber is seldom longer than 30 ft. The drawings must show a chord with no splice.
  remedy: Name the sheet, or give the capacity of a splice.

- name: line_spacing
  title: A wood diaphragm can span to the next line of walls
  cite: {clause: one wall}
  for: story.wall
  inputs: [next.s, along.loads.B, s]
  when: given(next.s) and all(given(along.loads.B))
  not_applicable: It is the last line, or the story has no plan.
  check: (next.s - s) / sum(along.loads.B) <= 4
  ratio: false
  if_not: review
  because: The lines of walls are over 4 times as far apart as the plan is deep, which no wood diaphragm may span.
  remedy: Add a line of shear walls, or show what else spans between them.
  unit: number

- name: wall_length
  title: A wall of stated capacity is long enough for a wood shear wall
  cite: {clause: one wall}
  for: story.wall
  inputs: [V_cap_given, L, V]
  when: given(V_cap_given) and given(L)
  not_applicable: The wall does not state both a capacity and a length.
  check: V / L <= 2435 plf
  ratio: false
  if_not: review
  because: The unit shear is more than the strongest wall of the tables allows with panels on both faces.
  remedy: Lengthen the wall, or submit the design of the frame or panel that stands here.
  unit: plf

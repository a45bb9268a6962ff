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

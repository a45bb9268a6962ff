- name: received
  title: The base shear and overturning of the wall are received
  cite: {standard: IBC, clause: "1604.4"}
  rests_on: source
  for: load_path.story_wall
  inputs: [is_followed, receivers, line.may_be_upstairs]
  replaces: IBC
  when: is_followed and count(receivers) == 0 and line.may_be_upstairs
  check: count(receivers) > 0
  ratio: false
  unit: number
  if_not: missing
  field: /stories
  because: Nothing holds any wall of this story, and no other story names it under `above`.
  remedy: Name the story under `above` in the one that it stands on or, if it is on the ground, give its walls foundations.

- name: separate_stories
  title: Stories of the same plan are separate buildings
  cite: {clause: one wall}
  rests_on: unconfirmed
  for: story
  inputs: [has_loose_twin]
  when: has_loose_twin
  not_applicable: No story of the same plan is left unjoined to it.
  evidence: >-
    Another story has the same plan, but neither stands on the other, so neither takes the other's shear and overturning.
    The drawings must show that they are separate buildings.
  remedy: Name the upper story under `above` in the lower one, or name the sheet.

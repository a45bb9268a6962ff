# The elements must describe one and the same building. The allowances of 2 ft are Kingpost's own: they cover the
# thickness of walls and floors, and only decide whether the reviewer is asked.
- name: floor_described
  title: The floor of an upper story is described
  cite: {standard: Practice, clause: whole building}
  rests_on: secondary
  for: load_path
  inputs: [is_whole, has_upper_story, has_floor]
  when: is_whole and has_upper_story
  not_applicable: The design is not a whole building with an upper story.
  check: has_floor
  if_not: missing
  field: /beams
  because: No member carries floor live load.
  remedy: Add the joists or floor trusses.

- name: roof_area
  title: The members carry the whole roof
  cite: {standard: Practice, clause: whole building}
  rests_on: unconfirmed
  for: load_path
  inputs: [A_roofed, has_roof, building.B_roof, building.L_roof]
  when: given(A_roofed) and has_roof and A_roofed < (building.B_roof - 2 ft) * (building.L_roof - 2 ft)
  not_applicable: The members carry the outline of the building, or their area of roof is not known.
  evidence: >-
    The members carry less roof than the outline under site.building. The drawings must show what carries the rest, or
    that a mark stands for several members, or that the plan does not fill the outline.
  remedy: Add the other rafters or trusses, correct their spans and rows, or name the roof framing plan.

- name: W_carried
  title: Dead load that these columns or studs carry from above
  cite: {standard: Statics, clause: hand-over}
  rests_on: secondary
  for: load_path.reaction
  inputs: [n_row, axial.k_base, axial.F, axial.action, axial.is_carried]
  when: given(n_row)
  value: n_row * sum(axial.k_base * axial.F, where=axial.is_carried and axial.action == "dead")
  unit: lbf

- name: seismic_weight
  title: The seismic weight holds the dead load of the framing
  cite: {standard: Practice, clause: whole building}
  rests_on: unconfirmed
  for: load_path
  inputs: [W_stories, grounded.W_carried]
  when: given(W_stories) and W_stories < sum(grounded.W_carried)
  not_applicable: The stories weigh no less than what the lowest walls and columns carry, or they state no weight.
  evidence: >-
    The weights of the stories add up to less than the dead load on the lowest walls and columns. A calculation must
    show that the rest lies at the base.
  remedy: Raise the weight of the stories, or name the calculation.

- name: diaphragm_size
  title: The diaphragms are those of the story's plan
  cite: {standard: Practice, clause: whole building}
  rests_on: unconfirmed
  for: load_path.level
  inputs: [receivers, l_widths, l_spanned, l_deepest, l_depths]
  when: >-
    count(receivers) > 0 and count(l_widths) > 0
    and (l_spanned < max(l_widths) - 2 ft or l_deepest > sum(l_depths) + 2 ft)
  not_applicable: No diaphragm disagrees with the plan.
  evidence: >-
    The diaphragms are shorter than the story is wide, or deeper than its plan, so their shear is understated. The
    drawings must show what takes the rest of the load.
  remedy: Correct the spans and the depth, add the other diaphragms, or name the sheet.

- name: wall_size
  title: The wall fits its story
  cite: {standard: Practice, clause: whole building}
  rests_on: unconfirmed
  for: load_path.story_wall
  inputs: [l_sides, line.L, h_story, line.h]
  when: (count(l_sides) > 0 and line.L > sum(l_sides) + 2 ft) or (given(h_story) and line.h < h_story - 2 ft)
  not_applicable: The wall is no longer than the plan, and about as high as the story.
  evidence: >-
    The wall is longer than the plan or lower than its story, so its shear or overturning is understated. The drawings
    must show it as it is entered.
  remedy: Correct the layout and the heights, or name the sheet.

- name: shear_delivered
  title: A diaphragm hands the wall its shear
  cite: {clause: "1604.4"}
  rests_on: source
  for: load_path.story_wall
  inputs: [is_supporting]
  when: not is_supporting
  not_applicable: A diaphragm names this line of walls as a support.
  evidence: >-
    The story counts on this wall, but no diaphragm names it or a wall in line with it. The drawings must show how its
    shear reaches it.
  remedy: Name it as the `wall` of a support, or name the detail.

- name: wall_studs
  title: The studs of an outer wall are checked
  cite: {standard: Practice, clause: whole building}
  rests_on: secondary
  for: load_path.story_wall
  inputs: [is_outer, has_studs]
  when: is_outer and not has_studs
  not_applicable: The line names its stud wall, or lies inside the building.
  evidence: The line names no stud wall, so a calculation must show that it takes the wind on its face.
  remedy: Describe the studs under columns and name them as stud_wall, or name the calculation.

- name: wall_on_strip
  title: The strip is as long as the wall that it holds
  cite: {standard: Practice, clause: whole building}
  rests_on: unconfirmed
  for: foundation.wall
  inputs: [receiver.type, receiver.L, wall.L]
  when: receiver.type == "strip" and given(receiver.L) and wall.L > receiver.L + 2 ft
  not_applicable: The wall is no longer than its strip.
  evidence: The wall is longer than the strip. The drawings must show what holds the rest of it, and its hold-downs.
  remedy: Correct one of the lengths, or name the foundation plan.

- name: wall_with_studs
  title: A wall and its studs stand on the same strip
  cite: {standard: Practice, clause: whole building}
  rests_on: unconfirmed
  for: foundation.wall
  inputs: [receiver.type, studs_elsewhere]
  when: receiver.type == "strip" and studs_elsewhere
  not_applicable: The studs of the wall stand on no other foundation.
  evidence: The strip holds this wall, but the wall's studs stand on another foundation. The drawings must show both.
  remedy: Name the wall and its studs in the same foundation, or name the foundation plan.

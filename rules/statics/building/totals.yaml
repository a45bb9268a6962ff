- name: A_roofed
  title: Area of roof that the members carry
  cite: {clause: totals}
  rests_on: source
  for: load_path
  inputs: [is_measured, roofs.n_members, roofs.A_member]
  when: is_measured
  value: sum(roofs.n_members * roofs.A_member)
  unit: ft^2

- name: W_stories
  title: Seismic weight stated for all stories
  cite: {clause: totals}
  rests_on: source
  for: load_path
  inputs: [blocks.W]
  when: count(blocks.W) > 0 and all(given(blocks.W))
  value: sum(blocks.W)
  unit: lbf

- name: n_row
  title: Columns or studs of this mark on the foundation
  cite: {clause: totals}
  rests_on: source
  for: load_path.reaction
  inputs: [is_grounded, l_row, s]
  when: is_grounded
  value: l_row / s if given(l_row) and given(s) else 1
  unit: number

- name: l
  title: Length received
  cite: {clause: totals}
  rests_on: source
  for: load_path.length
  inputs: [l_given, l_row, end, start, l_plan]
  value:
    - when: given(l_given) and given(l_row)
      then: min(l_given, l_row)
      note: A strip may run on past the row, as it does under a door.
    - {when: given(l_given), then: l_given}
    - {when: given(end), then: end - start}
    - {then: l_plan - start}
  unit: ft

- name: l_received
  title: Lengths over which it is received
  cite: {clause: totals}
  rests_on: source
  for: load_path.reaction
  inputs: [lengths.l]
  value: each(lengths.l)
  unit: list of ft

- name: l_sides
  title: Sides of the plan along the wall
  cite: {clause: totals}
  rests_on: source
  for: load_path.story_wall
  inputs: [blocks.B]
  value: each(blocks.B, where=given(blocks.B))
  unit: list of ft

- name: l_spanned
  title: Length of its diaphragms
  cite: {clause: totals}
  rests_on: source
  for: load_path.level
  inputs: [diaphragms.spans.L]
  value: sum(diaphragms.spans.L)
  unit: ft

- name: l_deepest
  title: Depth of the deepest diaphragm
  cite: {clause: totals}
  rests_on: source
  for: load_path.level
  inputs: [diaphragms.d]
  value: max(diaphragms.d, where=given(diaphragms.d), default=0 ft)
  unit: ft

- name: l_widths
  title: Sides of the plan across the load
  cite: {clause: totals}
  rests_on: source
  for: load_path.level
  inputs: [blocks.L]
  value: each(blocks.L, where=given(blocks.L))
  unit: list of ft

- name: l_depths
  title: Sides of the plan along the load
  cite: {clause: totals}
  rests_on: source
  for: load_path.level
  inputs: [blocks.B]
  value: each(blocks.B, where=given(blocks.B))
  unit: list of ft

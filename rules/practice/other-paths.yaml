# Where a horizontal force plainly has another path that is checked, the element that takes the reaction need not.
- all_rules: {rests_on: source}

- name: shear_path
  title: What else takes the horizontal force
  cite: {clause: other paths}
  for: reaction
  inputs: []
  value: '"nothing"'
  unit: text

- name: is_pushed_steadily
  title: A load other than wind or an earthquake acts across it
  cite: {clause: other paths}
  for: column
  inputs: [uniform.action, points.action]
  value: any(uniform.action not in ["wind", "seismic"]) or any(points.action not in ["wind", "seismic"])
  unit: boolean

- name: shear_path
  title: What else takes the horizontal force
  cite: {clause: other paths}
  for: column.base
  replaces: Practice
  inputs: [column.ends, column.is_pushed_steadily, column.use]
  when: column.ends == "pinned" and not column.is_pushed_steadily
  value: '"floor" if column.use == "column" else "plates"'
  unit: text
  note: The stories take the wind on a wall and the earthquake, and their diaphragms and shear walls are checked for it.

- name: shear_path
  title: What else takes the horizontal force
  cite: {clause: other paths}
  for: beam.support
  replaces: Practice
  inputs: [beam.use, beam.has_end_force]
  when: given(beam.use) and (beam.use == "ceiling_joist" or (beam.use != "girt" and not beam.has_end_force))
  value: '"tie" if beam.has_end_force else "sheathing"'
  unit: text
  note: The roof is a diaphragm for the wind on its slope. The pull of a ceiling joist ends at the rafters' heels.

- name: has_path_for_shear
  title: The horizontal force passes this element by
  cite: {clause: other paths}
  for: applied_load.carried
  inputs: [support.shear_path]
  value: support.shear_path in ["plates", "sheathing", "tie"]
  unit: boolean

- name: has_path_for_shear
  title: The horizontal force passes this element by
  cite: {clause: other paths}
  for: column.load
  inputs: [is_carried, source.shear_path, column.ends]
  when: is_carried
  value: source.shear_path == "tie" or (source.shear_path != "nothing" and column.ends == "pinned")
  unit: boolean
  note: What holds the top of a pinned column takes it. Nothing holds the top of a cantilever.

- name: has_path_for_shear
  title: The horizontal force passes this element by
  cite: {clause: other paths}
  for: beam.load
  inputs: [form, source.shear_path, beam.top_bracing]
  when: form in ["carried_line", "carried_point"]
  value: source.shear_path != "nothing" and (source.shear_path != "floor" or beam.top_bracing != "none")
  unit: boolean
  note: A beam with a free top edge has no floor to take the shear of a post.

- name: has_path_for_shear
  title: The horizontal force of the studs passes this element by
  cite: {clause: other paths}
  for: foundation.wall_weight
  inputs: []
  value: true
  unit: boolean
  note: It only reads their weight. The foundation takes their reaction as a load of its own.

- name: has_tie
  title: The thrust is checked at the rafter's heel
  cite: {clause: other paths}
  for: beam.support
  inputs: [thrusts]
  when: thrusts
  value: true
  unit: boolean

- name: only_compares
  title: It takes no load from the studs, and only compares its own with theirs
  cite: {clause: other paths}
  for: wall_line.studs
  inputs: []
  value: true
  unit: boolean

- all_rules: {rests_on: source}

- takes:
    - {name: F, from: F_given, title: Force at this level, unit: lbf}
  cite: {clause: story}
  for: story.load

- name: s_2
  title: Far edge
  cite: {clause: story}
  for: story.load
  inputs: [s_1, L]
  value: s_1 + L
  unit: ft

- name: c
  title: Place where the force acts
  cite: {clause: story}
  for: story.load
  inputs: [c_given, s_1, s_2]
  value:
    - {when: given(c_given), then: c_given}
    - {then: (s_1 + s_2) / 2, note: "No center is given, so the load is uniform over the plan."}
  unit: ft

- name: V
  title: Story shear
  cite: {clause: story}
  for: story.direction
  inputs: [story.has_above, loads.F, above.V]
  value:
    - {when: story.has_above, then: sum(loads.F) + above.V}
    - {then: sum(loads.F)}
  unit: lbf

- name: c_m
  title: Center of mass or of wind load, across the load
  cite: {clause: story}
  for: story.direction
  inputs: [V, loads.c, story.has_above, loads.F, above.M_0]
  value:
    - {when: V == 0, then: sum(loads.c) / count(loads.c)}
    - {when: story.has_above, then: (sum(loads.F * loads.c) + above.M_0) / V}
    - {then: sum(loads.F * loads.c) / V}
  unit: ft

- name: M_0
  title: Moment about the origin that is handed to the story below
  cite: {clause: story}
  for: story.direction
  inputs: [story.has_below, story.has_above, loads.F, loads.c, above.M_0]
  when: story.has_below
  value:
    - {when: story.has_above, then: sum(loads.F * loads.c) + above.M_0}
    - {then: sum(loads.F * loads.c)}
  unit: lbf*ft

- name: M_ot
  title: Overturning moment at the base of the story
  cite: {clause: story}
  for: story.direction
  inputs: [story.h, story.has_above, V, above.M_ot]
  when: given(story.h)
  value:
    - {when: story.has_above, then: V * story.h + above.M_ot}
    - {then: V * story.h}
  unit: lbf*ft

- name: L
  title: Extent of the plan across the load
  cite: {clause: story}
  for: story.direction
  inputs: [loads.s_2, loads.s_1]
  value: max(loads.s_2) - min(loads.s_1)
  unit: ft

- name: spread
  title: Distance between the outermost walls
  cite: {clause: story}
  for: story.direction
  inputs: [walls.s]
  value: max(walls.s, default=0 ft) - min(walls.s, default=0 ft)
  unit: ft

- name: resists_direction
  title: Walls resist load in this direction
  cite: {clause: story}
  for: story.direction
  inputs: [walls.s]
  check: count(walls.s) >= 1
  ratio: false
  unit: number
  because: No wall runs in this direction, so the layout cannot resist load along it.
  remedy: Add shear walls in this direction.

- name: resists_twist
  title: The walls resist a twist of the story
  cite: {clause: story}
  for: story
  inputs: [directions.spread, distribution]
  fails_unless:
    - check: max(directions.spread) > 0.5 in
      because: The lines of all the walls meet in one point, so the layout cannot resist a twist (torsion).
  check: distribution != "flexible" or min(directions.spread) > 0.5 in
  because: >-
    A flexible diaphragm needs two lines of walls in each direction. It hands no torsion to the cross walls, so the
    layout cannot resist a twist.
  remedy: Add a parallel wall on another line. A three-sided plan needs the rigid distribution.

- name: offset_walls
  title: Walls with no wall under them are carried
  cite: {clause: story}
  for: story.direction
  inputs: [has_offset_wall]
  when: has_offset_wall
  not_applicable: No wall stands off the walls under it.
  evidence: >-
    A wall of the story above has no wall under it. Its shear is handed to the walls on either side; calculations must
    cover the diaphragm that does so and the members under its ends, with overstrength where the code asks for it.
  remedy: Submit the calculations, or stack the walls.

- name: within_plan
  title: The walls and the center lie within the plan
  cite: {clause: story}
  for: story.load
  inputs: [along.loads.L, L, c, along.walls.s, s_1, s_2]
  when: count(along.loads.L) == 1 and given(L)
  not_applicable: The story has several blocks, or no plan.
  check: >-
    min(c, min(along.walls.s, default=c)) >= s_1 - 0.5 in and max(c, max(along.walls.s, default=c)) <= s_2 + 0.5 in
  if_not: review
  because: A wall or the center lies outside the plan, so tributary widths and the accidental eccentricity may be wrong.
  remedy: Correct the plan, its origin, or their places.

- name: has_corner_post
  title: A wall line in this direction has a segment at its very end
  cite: {clause: story}
  for: story.direction
  inputs: [walls.ends_in_segment]
  value: any(walls.ends_in_segment)
  unit: boolean

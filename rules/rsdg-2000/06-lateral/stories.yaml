- name: gamma
  title: Factor from the loads given to allowable stress design
  cite: {clause: "6.5.1"}
  rests_on: secondary
  for: lateral
  inputs: [load_level, load_type]
  value:
    - {when: load_level == "asd", then: 1}
    - when: load_type == "seismic"
      then: lookup("level_factors.E", load_level="strength")
    - then: lookup("level_factors.W", load_level="strength")
      note: The Guide's wind is at ASD level, so wind at strength level is brought down as in ASCE 7.
  unit: number

- name: V
  title: Design shear of the wall
  cite: {clause: "6.4.1"}
  rests_on: source
  for: story.wall
  inputs: [story.gamma, V_level]
  value: story.gamma * V_level
  unit: lbf

- name: e_a
  title: Accidental eccentricity of the seismic force
  cite: {clause: "6.5.1"}
  rests_on: source
  for: story.direction
  inputs: [story.counts_torsion, story.load_type, story.eta_given, L]
  when: story.counts_torsion and story.load_type == "seismic"
  value:
    - {when: given(story.eta_given), then: story.eta_given * L}
    - {then: 0 ft, note: "The Guide adds none unless the local code does; enter it as accidental_eccentricity."}
  unit: ft

- name: balanced_layout
  title: The walls are spread evenly enough for the total shear method
  cite: {clause: "6.5.1"}
  rests_on: source
  for: story
  inputs: [distribution]
  when: distribution == "total_shear"
  not_applicable: The total shear method is not used.
  evidence: The method ignores torsion, so the plan must show walls that are in balance about the center of the load.
  remedy: Name the plan, or use another distribution.

- name: open_front
  title: The diaphragm past the outermost wall is held
  cite: {clause: "6.4.1"}
  rests_on: source
  for: story.direction
  inputs: [story.distribution, walls.s, overhang]
  when: story.distribution == "flexible" and count(walls.s) > 0 and overhang > 0.5 in
  not_applicable: The plan ends at a wall, or the distribution does not go by tributary width alone.
  evidence: >-
    Tributary width gives the overhang's force to the outermost wall and leaves out its moment. A calculation must show
    what resists that moment.
  remedy: Use the envelope distribution, or submit the calculation.

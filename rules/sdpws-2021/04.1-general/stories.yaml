- name: gamma
  title: Factor from the loads given to allowable stress design
  cite: {standard: ASCE7, clause: "2.4"}
  rests_on: secondary
  for: lateral
  inputs: [load_level, load_type]
  value:
    - {when: load_level == "asd", then: 1}
    - when: load_type == "seismic"
      then: lookup("level_factors.E", load_level="strength")
      cite: {standard: ASCE7, clause: "2.4.5"}
    - then: lookup("level_factors.W", load_level="strength")
      cite: {standard: ASCE7, clause: "2.4.1"}
  unit: number

- name: V
  title: Design shear of the wall
  cite: {standard: ASCE7, clause: "2.4"}
  rests_on: secondary
  for: story.wall
  inputs: [story.gamma, V_level]
  value: story.gamma * V_level
  unit: lbf

- name: distribution_method
  title: The distribution is one that the standard recognizes
  cite: {clause: "4.1.7"}
  rests_on: unconfirmed
  for: story
  inputs: [distribution]
  when: distribution == "total_shear"
  not_applicable: The diaphragm is taken as flexible, as rigid, or as both.
  check: distribution != "total_shear"
  if_not: review
  because: The total shear method is the Guide's. It follows neither tributary width nor torsion.
  remedy: Use the flexible, rigid or envelope distribution.

- name: e_a
  title: Accidental eccentricity of the seismic force
  cite: {standard: ASCE7, clause: "12.8.4.2"}
  rests_on: secondary
  for: story.direction
  inputs: [story.counts_torsion, story.load_type, story.eta_given, L]
  when: story.counts_torsion and story.load_type == "seismic"
  value:
    - {when: given(story.eta_given), then: "max(0.05, story.eta_given) * L"}
    - {then: 0.05 * L}
  unit: ft

- name: edge_drift_ratio
  title: Greater drift at an edge over the mean of both edges
  cite: {standard: ASCE7, clause: "12.3.2.1", table: "12.3-1"}
  rests_on: unconfirmed
  for: story.direction
  inputs: [story.distribution, story.load_type, loaded, walls.s, V, M_t, M_ta, walls.k, story.J, loads.s_1, L, c_r]
  when: >-
    story.distribution in ["rigid", "envelope"] and story.load_type == "seismic" and loaded and count(walls.s) > 0
    and V > 0
  value: >-
    1 + max(abs((M_t + M_ta) / (V / sum(walls.k) * story.J + (M_t + M_ta) * (min(loads.s_1) + L / 2 - c_r))),
    abs((M_t - M_ta) / (V / sum(walls.k) * story.J + (M_t - M_ta) * (min(loads.s_1) + L / 2 - c_r)))) * L / 2
  unit: number

- name: torsional_irregularity
  title: A story that twists much under seismic load is designed for it
  cite: {standard: ASCE7, clause: "12.8.4.3"}
  rests_on: unconfirmed
  for: story.direction
  inputs: [edge_drift_ratio]
  when: given(edge_drift_ratio) and edge_drift_ratio > 1.2
  not_applicable: The story is not torsionally irregular under this load.
  evidence: >-
    An edge drifts more than 1.2 times the mean. As the seismic design category requires, calculations must cover the
    amplified accidental torsion, the drift at the edges, the higher forces in collectors and the limits of SDPWS.
  remedy: Balance the walls, or submit the calculations and enter the amplified accidental_eccentricity.

- name: open_front
  title: The diaphragm past the outermost wall is held
  cite: {clause: "4.2.6"}
  rests_on: unconfirmed
  for: story.direction
  inputs: [walls.s, story.distribution, story.load_type, loaded, overhang]
  when: >-
    count(walls.s) > 0 and (story.distribution == "flexible" or (story.load_type == "seismic" and loaded))
    and overhang > 6 ft
  not_applicable: The plan reaches no more than 6 ft past a wall, or torsion is counted and the load is wind.
  evidence: >-
    Calculations must show what resists the moment of the overhang, which tributary width leaves out, and under seismic
    load that the cantilever meets the limits on length, aspect ratio and edge drift.
  remedy: Add a wall near the edge, or submit the calculations.

- name: open_front_length
  title: Reach of the diaphragm past the outermost wall under seismic load
  cite: {clause: "4.2.6"}
  rests_on: secondary
  for: story.direction
  inputs: [walls.s, story.load_type, loaded, overhang, edge_drift_ratio, story.has_above, story.has_below, across.L]
  when: count(walls.s) > 0 and story.load_type == "seismic" and loaded and overhang > 6 ft
  not_applicable: The load is wind, or the plan reaches no more than 6 ft past a wall.
  check:
    - when: given(edge_drift_ratio) and edge_drift_ratio > 1.2
      then: overhang <= min(35 ft, (0.67 if story.has_above or story.has_below else 1) * across.L)
      note: The story is torsionally irregular.
    - then: overhang <= min(35 ft, 1.5 * across.L)
  remedy: Add a wall near the open edge.
  unit: ft

- name: strength_ratio
  title: Seismic strength of the story over that of the story above
  cite: {standard: ASCE7, clause: "12.3.2.2"}
  rests_on: unconfirmed
  for: story.direction
  inputs: [story.load_type, story.has_above, above.walls.s, walls.V_allow, above.walls.V_allow]
  when: >-
    story.load_type == "seismic" and story.has_above and count(above.walls.s) > 0 and all(given(walls.V_allow))
    and all(given(above.walls.V_allow))
  value: sum(walls.V_allow) / sum(above.walls.V_allow)
  unit: number

- name: category_rank
  title: Rank of the seismic design category of its wall line
  cite: {standard: ASCE7, clause: "11.6"}
  rests_on: secondary
  for: story.wall
  inputs: [line.category_rank]
  when: given(line.category_rank)
  value: line.category_rank
  unit: number

- name: may_be_severe
  title: The seismic design category is D to F, or is not known
  cite: {standard: ASCE7, clause: "11.6"}
  rests_on: secondary
  for: story
  inputs: [load_type, walls.category_rank, site.S_DS, site.design_category]
  when: load_type == "seismic"
  value:
    - when: any(given(walls.category_rank))
      then: max(walls.category_rank, where=given(walls.category_rank)) >= 4
    - {when: given(site.S_DS), then: 'site.design_category in ["D", "E", "F"]'}
    - {then: true}
  unit: boolean

- name: plan_irregularity
  title: A plan of several blocks is designed for its re-entrant corners
  cite: {standard: ASCE7, clause: "12.3.3.4"}
  rests_on: unconfirmed
  for: story
  inputs: [load_type, loads.L, may_be_severe, loads.B, directions.L]
  when: >-
    load_type == "seismic" and count(loads.L) > 1 and may_be_severe
    and sum(loads.L * loads.B) < (1 - 0.15**2) * min(directions.L) * max(directions.L)
  not_applicable: The load is wind, the plan is a rectangle, or the seismic design category is A to C.
  evidence: >-
    In categories D to F, calculations must show that no corner is re-entrant by over 15% of the plan both ways, or raise
    the forces in collectors and in connections of the diaphragm by 25%.
  remedy: Submit the calculations.

- name: soft_story
  title: A story under another is not extremely soft in seismic design category E or F
  cite: {standard: ASCE7, clause: "12.3.3.1"}
  rests_on: unconfirmed
  for: story
  inputs: [load_type, has_above, walls.category_rank, site.S_DS, site.design_category]
  when: >-
    load_type == "seismic" and has_above and (max(walls.category_rank, where=given(walls.category_rank), default=1) >= 5
    or (given(site.S_DS) and site.design_category in ["E", "F"]))
  not_applicable: The load is wind, no story stands on it, or the category is not stated to be E or F.
  evidence: Calculations must show that the story has at least 60% of the stiffness of the one above.
  remedy: Submit the calculations.

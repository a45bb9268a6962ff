- all_rules: {rests_on: source}

- name: rest_of_building
  title: The rest of the building is designed elsewhere
  cite: {clause: "1604.4"}
  for: load_path
  inputs: [is_whole, looks_whole]
  when: not is_whole and looks_whole
  not_applicable: The design does not set its load path aside.
  evidence: >-
    The design says that it is not a whole building, so no reaction is followed to the soil. Calculations must show
    the rest of the load path.
  remedy: Name them, or remove whole_building.

- name: site_described
  title: The site of a whole building is described
  cite: {standard: Practice, clause: whole building}
  for: load_path
  inputs: [is_whole, has_site]
  when: is_whole
  not_applicable: The design is not a whole building, so reactions that nothing receives are not reported.
  check: has_site
  if_not: missing
  field: /site
  because: Without a site the loads cannot be checked.
  remedy: Add a site section.

- name: roof_described
  title: The roof of a whole building is described
  cite: {standard: Practice, clause: whole building}
  for: load_path
  inputs: [is_whole, has_roof]
  when: is_whole
  not_applicable: The design is not a whole building.
  check: has_roof
  if_not: missing
  field: /beams
  because: No member carries snow or roof live load.
  remedy: Add the rafters or trusses, or say whole_building is false under load_path.

- name: lateral_system
  title: A whole building has a system for wind and seismic load
  cite: {clause: "1604.4"}
  for: load_path
  inputs: [is_whole, has_lateral_system]
  when: is_whole
  not_applicable: The design is not a whole building.
  check: has_lateral_system
  if_not: missing
  field: /stories
  because: No story, diaphragm or post frame takes the lateral load.
  remedy: Add the stories with their diaphragms and wall lines, or say whole_building is false under load_path.

- name: received_elsewhere
  title: Load that leaves the design is carried
  cite: {clause: "1604.4"}
  for: load_path.link
  inputs: [is_documented]
  when: is_documented
  not_applicable: No load is said to leave the design here.
  evidence: Drawings and calculations must show what carries the load that no element of this design receives.
  remedy: Name them.

- name: is_followed
  title: Its load must be received within the design
  cite: {clause: "1604.4"}
  for: load_path.link
  inputs: [is_documented, receivers]
  value: not is_documented or count(receivers) > 0
  unit: boolean

- name: received
  title: The reaction is received
  cite: {clause: "1604.4"}
  for: load_path.reaction
  inputs: [is_followed, receivers]
  when: is_followed
  not_applicable: A document shows what receives it.
  check: count(receivers) > 0
  ratio: false
  unit: number
  if_not: missing
  field: /foundations
  because: No beam, column or foundation receives this reaction, so its load does not reach the soil.
  remedy: Name it under `from` in the element that carries it. A connection only checks a reaction, and hands nothing on.

- name: received
  title: The post stands on a foundation
  cite: {clause: "1604.4"}
  for: load_path.post
  inputs: [is_followed, receivers]
  when: is_followed
  not_applicable: A document shows what receives it.
  check: count(receivers) > 0
  ratio: false
  unit: number
  if_not: missing
  field: /foundations
  because: No foundation takes the load, the uplift and the shear of this post.
  remedy: Add a foundation that names it under `from`.

- name: received
  title: The base shear and overturning of the wall are received
  cite: {clause: "1604.4"}
  for: load_path.wall
  inputs: [is_followed, receivers]
  when: is_followed
  not_applicable: A document shows what receives it.
  check: count(receivers) > 0
  ratio: false
  unit: number
  if_not: missing
  field: /foundations
  because: No foundation holds this wall, and it stands on no other.
  remedy: Describe it under wall_lines, and name it under `holds` in its foundation or under `above` in the wall below.

- name: received
  title: The diaphragm hands its shear to a wall
  cite: {clause: "1604.4"}
  for: load_path.support
  inputs: [is_followed, receivers]
  when: is_followed
  not_applicable: A document shows what receives it.
  check: count(receivers) > 0
  ratio: false
  unit: number
  if_not: missing
  field: supports
  because: This support names no wall line.
  remedy: List the supports, each with its `wall`.

- name: received
  title: A diaphragm takes the force at this level to the walls
  cite: {clause: "1604.4"}
  for: load_path.level
  inputs: [is_followed, receivers]
  when: is_followed
  not_applicable: A document shows what receives it.
  check: count(receivers) > 0
  ratio: false
  unit: number
  if_not: missing
  field: /diaphragms
  because: No diaphragm takes this story's load in this direction.
  remedy: Add a diaphragm whose load_from names the story and the direction.

- name: l_taken
  title: Length of the row that is received
  cite: {standard: Statics, clause: hand-over}
  for: load_path.reaction
  inputs: [reaction.repeats_at, n_taken, n_open, l_received, n_single]
  when: given(reaction.repeats_at) and n_taken > 0 and n_open == 0
  value: sum(l_received) + n_single * reaction.repeats_at
  unit: ft

- name: received_length
  title: A row of reactions is received over its whole length
  cite: {clause: "1604.4"}
  for: load_path.reaction
  inputs: [l_taken, is_documented, l_row]
  when: given(l_taken) and not is_documented
  not_applicable: The reaction does not repeat, or it is received per length along all of its row.
  check: l_row <= l_taken + 1 in
  ratio: false
  unit: ft
  because: Part of the row bears on nothing.
  remedy: Correct the lengths, or name the reaction in the header, wall or footing under the rest of the row.

- name: shared_reaction
  title: Load that is received more than once is not counted on twice
  cite: {standard: Practice, clause: whole building}
  for: load_path.reaction
  inputs: [l_taken, l_row, reaction.repeats_at, n_taken, is_on_row]
  when: >-
    (given(l_row) and l_taken > l_row + reaction.repeats_at) if given(l_taken)
    else n_taken > 1 or is_on_row and not given(reaction.repeats_at)
  not_applicable: It is received once.
  evidence: >-
    The reaction is received twice, over more than its row, or by every member of a row. That is safe for bearing, but
    dead load that is not there then holds the building down. The drawings must show that each receiver has such a load.
  remedy: Correct the lengths, give a point load its own column, or name the sheet that shows the repeats.

- name: R_wind
  title: Wind reaction, downward, at ASD level
  cite: {clause: "1605.1"}
  for: load_path.reaction
  inputs: [k_W, reaction.R_W, reaction.R_Wu]
  value: k_W * max(0 lbf, reaction.R_W, reaction.R_Wu)
  unit: lbf

- name: k_W
  title: Factor on wind load
  cite: {clause: "1605.1"}
  for: load_path.reaction
  inputs: [load_level]
  value: lookup("level_factors.W", load_level=load_level) if given(load_level) else 1
  unit: number

- name: R_seismic
  title: Seismic reaction, either way, at ASD level
  cite: {clause: "1605.1"}
  for: load_path.reaction
  inputs: [load_level, reaction.R_E]
  value: (lookup("level_factors.E", load_level=load_level) if given(load_level) else 1) * abs(reaction.R_E)
  unit: lbf

- name: P
  title: Greatest downward reaction in any combination
  cite: {clause: "1605.1"}
  for: load_path.reaction
  inputs: [reaction.R_D, reaction.R_L, reaction.R_Lr, reaction.R_S, R_wind, R_seismic]
  value: >-
    greatest_combination("asd_combinations", D=reaction.R_D, L=reaction.R_L, Lr=reaction.R_Lr, S=reaction.R_S, W=R_wind,
    Wu=R_wind, E=R_seismic, D_from=1)
  unit: lbf

- name: T
  title: Greatest net uplift in any combination
  cite: {clause: "1605.1"}
  for: load_path.reaction
  inputs: [R_lift, reaction.R_D, reaction.R_L_min, reaction.R_S_min, reaction.R_Lr_min]
  value: >-
    max(0 lbf, greatest_combination("asd_combinations", W=R_lift, Wu=R_lift, E=R_lift, D=-reaction.R_D,
    L=-reaction.R_L_min, Lr=-reaction.R_Lr_min, S=-reaction.R_S_min))
  unit: lbf

- name: R_lift
  title: Upward reaction from wind or an earthquake, at ASD level
  cite: {clause: "1605.1"}
  for: load_path.reaction
  inputs: [k_W, reaction.R_W, reaction.R_Wu, R_seismic]
  value: max(-k_W * min(reaction.R_W, reaction.R_Wu), R_seismic)
  unit: lbf

- name: uplift_tied
  title: Net uplift is tied to what lies below
  cite: {clause: "1604.8.1"}
  for: load_path.reaction
  inputs: [T, is_followed, is_tied]
  when: is_followed and T > 0
  not_applicable: There is no net uplift here.
  check: is_tied
  if_not: missing
  field: /connections
  because: The reaction lifts, and nothing ties it down.
  remedy: Add a connection that names it under `from`, or give a beam its uplift_capacity.

- name: stated_bearing
  title: The soil pressure is within the value on the drawings
  cite: {clause: "1603.1.6"}
  for: site_load.soil
  inputs: [foundation.q_allow, site.soil_bearing, foundation.q]
  when: given(foundation.q_allow) and site.soil_bearing < foundation.q_allow
  not_applicable: The foundation counts on no more than the soil bearing value of the site.
  check: foundation.q <= site.soil_bearing
  because: The foundation counts on better soil than the design data state.
  remedy: Enlarge the footing, or correct site.soil_bearing.

- name: stated_soil
  title: The soil bearing value on the drawings is justified
  cite: {clause: "1603.1.6"}
  for: site_load.soil
  inputs: [foundation.q_allow, site.soil_bearing]
  when: given(foundation.q_allow)
  not_applicable: The foundation is not checked against a soil pressure.
  check: site.soil_bearing <= 1.01 * foundation.q_allow
  ratio: false
  unit: psf
  because: The design data state a higher bearing value than this foundation's soil gives, beyond rounding.
  remedy: Correct site.soil_bearing, or the foundation's class of soil or report.

- name: top_restraint
  title: The lasting push at the top of a column is resisted
  cite: {clause: "1604.4"}
  for: load_path.reaction
  inputs: [reaction.pushes_at_top]
  when: reaction.pushes_at_top
  not_applicable: No load but wind or an earthquake pushes the top of a column here.
  evidence: >-
    A load other than wind or an earthquake pushes the column sideways, and the stories are not checked for it. A
    calculation must take the force at its top to the soil.
  remedy: Name the calculation of the bracing.

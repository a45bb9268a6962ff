- name: G
  title: Specific gravity of the framing
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line
  inputs: [G_given, species, G_members]
  requires: [wall_scope]
  value: >-
    min(G_given if given(G_given) else lookup("wood_species.G", species=species), G_members if given(G_members) else 1)
  note: The nails also stand in the posts and the plate, so the lightest wood governs.
  unit: number

- name: C_G
  title: Species factor
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [D, line.G]
  override: {generous: higher}
  when: given(D)
  value: min(1, 1 - (0.5 - line.G))
  unit: number

- name: penny_entry
  title: Largest common nail of the table that the panel and the nail both reach
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [D, nail_type, penny, t]
  when: given(D)
  value:
    - when: nail_type == "galvanized box"
      then: min(penny, lookup("sdpws_panel_nails.penny", thickness=t))
    - then: min(penny, lookup("sdpws_panel_nails.penny", thickness=t), lookup("sdpws_common_nails.penny", D=D))
  unit: number

- name: tabulated
  title: The table has this construction or a weaker one
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [v_tested, s_edge, grade, penny_entry, t]
  when: not given(v_tested)
  requires: [line.wall_scope]
  value: s_edge >= 2 in and listed("sdpws_panel_walls.v_n", grade=grade, penny=penny_entry, thickness=t, spacing=s_edge)
  unit: boolean

- name: t_entry
  title: Thickness at which the table is read
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [tabulated, as_15_32, blocked, penny_entry, across_studs, line.s_stud, grade, t, s_edge]
  when: given(tabulated) and tabulated
  value:
    - when: as_15_32 and blocked and penny_entry == 8 and (across_studs or line.s_stud <= 16 in)
      then: 0.46875 in
      note: A footnote gives a thinner panel the value of one 15/32 in thick.
    - then: lookup("sdpws_panel_walls.thickness", grade=grade, penny=penny_entry, thickness=t, spacing=s_edge)
  unit: in

- name: s_entry
  title: Edge spacing at which the table is read
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [t_entry, blocked, grade, penny_entry, t, s_edge]
  when: given(t_entry)
  value:
    - {when: not blocked, then: 6 in, note: An unblocked wall gains nothing from closer nails.}
    - then: lookup("sdpws_panel_walls.spacing", grade=grade, penny=penny_entry, thickness=t, spacing=s_edge)
  unit: in

- name: table_entry
  title: Entry of the table that is used
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [t_entry, s_entry, s_edge, t, penny_entry, penny]
  when: given(t_entry)
  value:
    - when: s_entry - s_edge < 0.001 in and t - t_entry < 0.001 in and penny_entry == penny
      then: '"as built"'
    - then: '"next weaker entry"'
      note: This construction is not in the table, so the next weaker entry is used and nothing is interpolated.
  unit: text

- name: C_ub
  title: Unblocked wall factor
  cite: {clause: "4.3.5.3"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [t_entry, blocked, s_between, line.s_stud]
  override: {generous: higher}
  when: given(t_entry)
  value:
    - {when: blocked, then: 1}
    - then: lookup("sdpws_unblocked_walls.C_ub", field=s_between, studs=line.s_stud)
  unit: number

- name: C_hd
  title: Factor for 10d nails beside a hold-down on the inside face
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [t_entry, penny_entry, line.segments.inside_face]
  override: {generous: higher}
  when: given(t_entry)
  value: 0.92 if penny_entry == 10 and any(line.segments.inside_face) else 1
  unit: number

- name: v_n
  title: Nominal unit shear of the panel
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [v_tested, tabulated, grade, penny_entry, t_entry, s_entry, C_G, C_ub, C_hd]
  value:
    - {when: given(v_tested), then: v_tested, note: From a test of the wall as built.}
    - {when: not tabulated, then: v_tested, note: "The table has no entry this weak, so a tested value is needed."}
    - then: >-
        lookup("sdpws_panel_walls.v_n", grade=grade, penny=penny_entry, thickness=t_entry, spacing=s_entry) * C_G * C_ub
        * C_hd
  unit: plf

- name: G_a
  title: Apparent shear stiffness of the panel
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [t_entry, G_a_tested, panel_taken, grade, penny_entry, s_entry, C_ub]
  value:
    - {when: not given(t_entry), then: G_a_tested}
    - when: panel_taken == "osb"
      then: >-
        lookup("sdpws_panel_walls.G_a_osb", grade=grade, penny=penny_entry, thickness=t_entry, spacing=s_entry) * C_ub
    - then: >-
        lookup("sdpws_panel_walls.G_a_plywood", grade=grade, penny=penny_entry, thickness=t_entry, spacing=s_entry) *
        C_ub
  unit: lbf/in

- name: a_max
  title: Greatest aspect ratio for the panel
  cite: {clause: "4.3.3.1"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [blocked]
  value: 3.5 if blocked else 2
  unit: number

- name: unblocked_height
  title: Height of an unblocked wall
  cite: {clause: "4.3.5.3"}
  rests_on: unconfirmed
  for: wall_line.panel
  inputs: [blocked, line.h]
  when: not blocked
  not_applicable: The panel edges are blocked.
  check: line.h <= 16 ft
  remedy: Block the panel edges.

- name: nail_penetration
  title: Penetration of the sheathing nails
  cite: {clause: "4.3.5", table: "4.3A"}
  rests_on: secondary
  for: wall_line.panel
  inputs: [t_entry, grade, penny_entry, s_entry, p]
  when: given(t_entry)
  not_applicable: The value does not come from the table.
  check: >-
    lookup("sdpws_panel_walls.penetration", grade=grade, penny=penny_entry, thickness=t_entry, spacing=s_entry) <= p
  remedy: Use a longer nail.
  unit: in

- name: field_nailing
  title: Nail spacing between panel edges
  cite: {clause: "4.3.7.1"}
  rests_on: unconfirmed
  for: wall_line.panel
  inputs: [t_entry, t, line.s_stud, s_field, s_between]
  when: given(t_entry)
  not_applicable: The value does not come from the table.
  check:
    - {when: t < 0.4375 in and line.s_stud >= 24 in, then: s_field <= 6 in}
    - {then: s_between <= 12 in}
  ratio: false
  remedy: Nail the panel more closely to the studs between its edges.
  unit: in

- name: thin_panel
  title: Stud spacing behind a panel thinner than 3/8 in
  cite: {clause: "4.3.7.1"}
  rests_on: unconfirmed
  for: wall_line.panel
  inputs: [t_entry, t, line.s_stud]
  when: given(t_entry) and t < 0.374 in and line.s_stud > 16.5 in
  not_applicable: The panel is at least 3/8 in thick, or the studs are at most 16 in apart.
  evidence: The panel's span rating must allow studs this far apart.
  remedy: Use a thicker panel or closer studs, or name the rating.

- name: joint_framing
  title: Wide framing at closely nailed panel joints
  cite: {clause: "4.3.7.1"}
  rests_on: unconfirmed
  for: wall_line.panel
  inputs: [t_entry, s_edge, penny, line.severe_shear, line.panel_joints]
  when: given(t_entry) and (s_edge < 3 in or (penny == 10 and s_edge <= 3 in) or line.severe_shear)
  not_applicable: The nails are far enough apart, and the seismic shear low enough, for 2x framing.
  check: line.panel_joints in ["3x", "double 2x"]
  because: Nails this close, or this much seismic shear, split 2x framing.
  remedy: Use 3x or double 2x framing where panels meet, and stagger the nails; or state a seismic category of A to C.

- name: severe_shear
  title: Seismic shear is high enough to need wide framing
  cite: {clause: "4.3.7.1"}
  rests_on: unconfirmed
  for: wall_line
  inputs: [cases.load_type, panels.t, panels.v_n, category_rank]
  value:
    - {when: not any(cases.load_type == "seismic") or count(panels.t) == 0, then: false}
    - {when: max(panels.v_n) <= 980 plf, then: false}
    - {when: given(category_rank), then: category_rank >= 4}
    - {then: true, note: "With no seismic design category stated, the stricter case is taken."}
  unit: boolean

- name: offset_joints
  title: Panel joints of a wall with close nailing on both faces
  cite: {clause: "4.3.5.4"}
  rests_on: unconfirmed
  for: wall_line
  inputs: [panels.t, panels.s_edge, panel_joints]
  when: count(panels.t) == 2 and min(panels.s_edge) < 6 in
  not_applicable: At most one face has panels, or the nails are 6 in apart.
  check: panel_joints != "2x"
  because: The joints of both faces fall on one 2x stud.
  remedy: Put the joints of the two faces on different studs, or use 3x framing.

- name: stud_spacing
  title: Spacing of the studs
  cite: {clause: "4.3.7.1"}
  rests_on: unconfirmed
  for: wall_line
  inputs: [s_stud]
  check: s_stud <= 24 in
  ratio: false
  remedy: Space the studs at 24 in or less.
  unit: in

- name: fastener
  title: Fastener at which the table is read
  cite: {clause: "4.3.5", table: "4.3C"}
  rests_on: secondary
  for: wall_line.gypsum
  inputs: [v_tested, fastener_given, blocked, s_edge, t]
  when: not given(v_tested)
  value:
    - {when: given(fastener_given), then: fastener_given}
    - when: blocked and s_edge <= 4 in and t < 0.625 in
      then: '"nail"'
      note: No fastener is stated, so the weaker is taken.
    - {then: '"screw"', note: "No fastener is stated, so the weaker is taken."}
  unit: text

- name: as_blocked
  title: The table has an entry for this board with blocking
  cite: {clause: "4.3.5", table: "4.3C"}
  rests_on: secondary
  for: wall_line.gypsum
  inputs: [v_tested, blocked, t, fastener, s_edge, line.s_stud]
  when: not given(v_tested)
  value: >-
    blocked and listed("sdpws_gypsum_walls.v_n", thickness=t, fastener=fastener, blocked=true, spacing=s_edge,
    studs=line.s_stud)
  unit: boolean

- name: tabulated
  title: The table has this construction or a weaker one
  cite: {clause: "4.3.5", table: "4.3C"}
  rests_on: secondary
  for: wall_line.gypsum
  inputs: [v_tested, t, fastener, as_blocked, s_edge, line.s_stud, s_field]
  when: not given(v_tested)
  value: >-
    listed("sdpws_gypsum_walls.v_n", thickness=t, fastener=fastener, blocked=as_blocked, spacing=s_edge,
    studs=line.s_stud) and (not given(s_field) or s_field <= (12 in if fastener == "screw" else max(s_edge, 4 in)))
  unit: boolean

- name: table_entry
  title: Entry of the table that is used
  cite: {clause: "4.3.5", table: "4.3C"}
  rests_on: secondary
  for: wall_line.gypsum
  inputs: [tabulated, t, fastener, as_blocked, s_edge, line.s_stud, blocked]
  when: given(tabulated) and tabulated
  value:
    - when: >-
        lookup("sdpws_gypsum_walls.spacing", thickness=t, fastener=fastener, blocked=as_blocked, spacing=s_edge,
        studs=line.s_stud) - s_edge < 0.001 in and t - lookup("sdpws_gypsum_walls.thickness", thickness=t,
        fastener=fastener, blocked=as_blocked, spacing=s_edge, studs=line.s_stud) < 0.001 in and as_blocked == blocked
      then: '"as built"'
    - then: '"next weaker entry"'
      note: This construction is not in the table, so the next weaker entry is used and nothing is interpolated.
  unit: text

- name: v_n
  title: Nominal unit shear of the gypsum board
  cite: {clause: "4.3.5", table: "4.3C"}
  rests_on: secondary
  for: wall_line.gypsum
  inputs: [v_tested, tabulated, t, fastener, as_blocked, s_edge, line.s_stud, line.panels.t]
  value:
    - {when: given(v_tested), then: v_tested, note: From a test of the wall as built.}
    - when: tabulated
      then: >-
        lookup("sdpws_gypsum_walls.v_n", thickness=t, fastener=fastener, blocked=as_blocked, spacing=s_edge,
        studs=line.s_stud)
    - when: count(line.panels.t) > 0
      then: 0 plf
      note: The table has no entry this weak, so the board is not counted.
    - {then: v_tested, note: "The table has no entry this weak, so a tested value is needed."}
  unit: plf

- name: G_a
  title: Apparent shear stiffness of the gypsum board
  cite: {clause: "4.3.5", table: "4.3C"}
  rests_on: secondary
  for: wall_line.gypsum
  inputs: [line.panels.t, tabulated, t, fastener, as_blocked, s_edge, line.s_stud, G_a_tested]
  when: count(line.panels.t) == 0
  value:
    - when: given(tabulated) and tabulated
      then: >-
        lookup("sdpws_gypsum_walls.G_a", thickness=t, fastener=fastener, blocked=as_blocked, spacing=s_edge,
        studs=line.s_stud)
    - {then: G_a_tested}
  unit: lbf/in

- name: a_max
  title: Greatest aspect ratio for the gypsum board
  cite: {clause: "4.3.3.1"}
  rests_on: secondary
  for: wall_line.gypsum
  inputs: [blocked]
  value: 2 if blocked else 1.5
  unit: number

- name: v_n
  title: Nominal unit shear of the stucco
  cite: {clause: "4.3.5"}
  rests_on: secondary
  for: wall_line.stucco
  inputs: [line.panels.t, v_tested]
  when: count(line.panels.t) == 0
  value: v_tested
  note: No figure of this standard for stucco could be confirmed, so it is an input.
  unit: plf

- name: G_a
  title: Apparent shear stiffness of the stucco
  cite: {clause: "4.3.5"}
  rests_on: secondary
  for: wall_line.stucco
  inputs: [line.panels.t, G_a_tested]
  when: count(line.panels.t) == 0
  value: G_a_tested
  unit: lbf/in

- name: a_max
  title: Greatest aspect ratio for stucco
  cite: {clause: "4.3.3.1"}
  rests_on: unconfirmed
  for: wall_line.stucco
  inputs: []
  value: 2
  unit: number

- name: tested_value
  title: Source of a stated unit shear
  cite: {clause: "4.3.5"}
  rests_on: secondary
  for: wall_line.facing
  inputs: [v_tested]
  when: given(v_tested)
  not_applicable: The value comes from the standard's table.
  evidence: A test report or table that gives this nominal unit shear for the wall as built.
  remedy: Name the report under evidence.

- all_rules: {rests_on: source}

- name: G
  title: Specific gravity of the framing
  cite: {clause: "6.5.2.3", table: "6.6"}
  for: wall_line
  inputs: [studs, G_members, G_named]
  when: studs == "wood"
  value:
    - {when: given(G_members) and G_members < G_named, then: G_members, note: The lightest wood that is nailed governs.}
    - {then: G_named}
  unit: number

- name: G_named
  title: Specific gravity that the line states or names
  cite: {clause: "6.5.2.3", table: "6.6"}
  for: wall_line
  inputs: [studs, G_given, species]
  when: studs == "wood"
  value:
    - {when: given(G_given), then: G_given}
    - when: listed("guide_framing_species.G", species=species)
      then: lookup("guide_framing_species.G", species=species)
    - then: lookup("wood_species.G", species=species)
  unit: number

- name: C_sp
  title: Species factor
  cite: {clause: "6.5.2.3", equation: "6.5-3"}
  for: wall_line.panel
  inputs: [D, line.G]
  override: {generous: higher}
  when: given(D)
  value: min(1, 1 - (0.5 - line.G))
  unit: number

- name: C_ns
  title: Nail size factor
  cite: {clause: "6.5.2.3", table: "6.7"}
  for: wall_line.panel
  inputs: [D, tabulated, penny, nail_type]
  override: {generous: higher}
  when: given(D) and tabulated
  value: lookup("guide_nail_factor.C_ns", penny=penny, nail_type=nail_type, D=D)
  unit: number

- name: penny_entry
  title: Largest nail of the table that the panel and the nail both reach
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [D, penny, t]
  when: given(D)
  value: min(penny, lookup("guide_panel_nails.penny", thickness=t))
  unit: number

- name: taken_blocked
  title: The table for blocked edges is read
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [v_tested, blocked_given]
  when: not given(v_tested)
  value: not given(blocked_given) or blocked_given
  note: The Guide has no value for unblocked panels. Where the design is silent, the blocking is asked for.
  unit: boolean

- name: panel_blocking
  title: The panel edges are blocked, as the table assumes
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [v_tested, taken_blocked, blocked_given]
  when: not given(v_tested) and taken_blocked
  not_applicable: The value does not come from the table.
  check: given(blocked_given)
  if_not: missing
  field: blocked
  because: The capacity holds only if every panel edge is fastened to framing or blocking.
  remedy: Show on the drawings whether the panel edges are blocked.

- name: tabulated
  title: The table has this construction or a weaker one
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [v_tested, line.studs, taken_blocked, s_edge, grade, panel, t, penny_entry, penny, nail_type, D]
  when: not given(v_tested)
  value:
    - when: line.studs == "steel"
      then: >-
        taken_blocked and s_edge >= 2 in and listed("guide_steel_walls.F_s", grade=grade, panel=panel, thickness=t,
        spacing=s_edge)
      cite: {clause: "6.5.2.1", table: "6.2"}
    - then: >-
        taken_blocked and s_edge >= 2 in
        and listed("guide_panel_walls.F_s", penny=penny_entry, thickness=t, spacing=s_edge)
        and listed("guide_nail_factor.C_ns", penny=penny, nail_type=nail_type, D=D)
  unit: boolean

- name: t_entry
  title: Thickness at which the table is read
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [tabulated, line.studs, grade, panel, t, s_edge, as_15_32, penny_entry, across_studs, line.s_stud]
  when: given(tabulated) and tabulated
  value:
    - when: line.studs == "steel"
      then: lookup("guide_steel_walls.thickness", grade=grade, panel=panel, thickness=t, spacing=s_edge)
      cite: {clause: "6.5.2.1", table: "6.2"}
    - when: as_15_32 and penny_entry == 8 and (across_studs or line.s_stud <= 16 in)
      then: 0.46875 in
      note: Footnote 4 gives a thinner panel the value of one 15/32 in thick.
    - then: lookup("guide_panel_walls.thickness", penny=penny_entry, thickness=t, spacing=s_edge)
  unit: in

- name: s_entry
  title: Edge spacing at which the table is read
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [t_entry, s_edge]
  when: given(t_entry)
  value: lookup("guide_panel_walls.spacing", penny=8, thickness=0.4375 in, spacing=s_edge)
  unit: in

- name: F_s
  title: Ultimate unit shear of the panel
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [v_tested, tabulated, line.studs, grade, panel, t_entry, s_entry, penny_entry]
  value:
    - {when: given(v_tested), then: v_tested, note: From a test of the wall as built.}
    - {when: not tabulated, then: v_tested, note: "The table has no entry this weak, so a tested value is needed."}
    - when: line.studs == "steel"
      then: lookup("guide_steel_walls.F_s", grade=grade, panel=panel, thickness=t_entry, spacing=s_entry)
      cite: {clause: "6.5.2.1", table: "6.2"}
    - then: >-
        lookup("guide_panel_walls.F_s", penny=penny_entry, thickness=t_entry, spacing=s_entry) * (1 if grade ==
        "Structural I" else 0.85)
  unit: plf

- name: table_entry
  title: Entry of the table that is used
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [t_entry, s_entry, s_edge, t, D, penny_entry, penny]
  when: given(t_entry)
  value:
    - when: s_entry - s_edge < 0.001 in and t - t_entry < 0.001 in and (not given(D) or penny_entry == penny)
      then: '"as built"'
    - then: '"next weaker entry"'
      note: This construction is not in the table, so the next weaker entry is used and nothing is interpolated.
  unit: text

- name: F_u
  title: Ultimate unit shear of the panel, adjusted for species and nail
  cite: {clause: "6.5.2.2", equation: "6.5-1a"}
  for: wall_line.panel
  inputs: [C_ns, F_s, C_sp]
  value:
    - {when: given(C_ns), then: F_s * C_sp * C_ns}
    - {then: F_s, note: The factors for species and nail apply only to the values of Table 6.1.}
  unit: plf

- name: nail_penetration
  title: Penetration of the sheathing nails
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [C_ns, D, penny_entry, t_entry, s_entry, p]
  when: given(C_ns)
  not_applicable: The value does not come from the table of nailed panels.
  check: >-
    max(10 * D, lookup("guide_panel_walls.penetration", penny=penny_entry, thickness=t_entry, spacing=s_entry)) <= p
  remedy: Use a longer nail.
  unit: in

- name: field_nailing
  title: Fastener spacing between panel edges
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [t_entry, t, across_studs, line.s_stud, s_field, s_between]
  when: given(t_entry)
  not_applicable: The value does not come from the table.
  check:
    - {when: t < 0.4375 in and not across_studs and line.s_stud > 16 in, then: s_field <= 6 in}
    - {then: s_between <= 12 in}
  ratio: false
  remedy: Fasten the panel more closely to the studs between its edges.
  unit: in

- name: joint_framing
  title: Wide framing at closely nailed panel joints
  cite: {clause: "6.5.2.1", table: "6.1"}
  for: wall_line.panel
  inputs: [C_ns, s_edge, penny, p, line.panel_joints]
  when: given(C_ns) and (s_edge < 3 in or (penny == 10 and s_edge <= 3 in and p > 1.625 in))
  not_applicable: The nails are far enough apart for 2x framing.
  check: line.panel_joints in ["3x", "double 2x"]
  because: Nails this close split 2x framing.
  remedy: Use 3x or double 2x framing where panels meet, and stagger the nails.

- name: steel_framing
  title: The steel studs and screws are those that were tested
  cite: {clause: "6.5.2.1", table: "6.2"}
  for: wall_line.panel
  inputs: [line.studs, v_tested, screw_size, line.gauge, line.b_flange, line.d_stud]
  when: line.studs == "steel" and not given(v_tested)
  not_applicable: The value does not come from the table of steel-framed walls.
  check: >-
    screw_size >= 8 and line.gauge >= 18 and line.gauge <= 20 and line.b_flange >= 1.625 in and line.d_stud >= 3.5 in
    and line.d_stud <= 5.5 in
  because: The table is for No. 8 screws in studs of 18 or 20 gauge, 3-1/2 to 5-1/2 in deep, with a 1-5/8 in flange.
  remedy: Use such studs and screws, or give tested_shear.

- name: tabulated
  title: The table has this construction or a weaker one
  cite: {clause: "6.5.2.1", table: "6.3"}
  for: wall_line.gypsum
  inputs: [v_tested, t, line.s_stud, s_edge]
  when: not given(v_tested)
  value: listed("guide_gypsum_walls.F_s", thickness=t, blocked=false, studs=line.s_stud, spacing=s_edge)
  unit: boolean

- name: table_entry
  title: Entry of the table that is used
  cite: {clause: "6.5.2.1", table: "6.3"}
  for: wall_line.gypsum
  inputs: [tabulated, t, line.s_stud, s_edge, blocked]
  when: given(tabulated) and tabulated
  value:
    - when: >-
        lookup("guide_gypsum_walls.spacing", thickness=t, blocked=false, studs=line.s_stud, spacing=s_edge) - s_edge <
        0.001 in and t < 0.501 in and (not blocked or line.s_stud <= 16 in)
      then: '"as built"'
    - then: '"next weaker entry"'
      note: This construction is not in the table, so the next weaker entry is used and nothing is interpolated.
  unit: text

- name: F_s
  title: Ultimate unit shear of the gypsum board
  cite: {clause: "6.5.2.1", table: "6.3"}
  for: wall_line.gypsum
  inputs: [v_tested, tabulated, t, blocked, line.s_stud, s_edge, line.panels.t]
  value:
    - {when: given(v_tested), then: v_tested, note: From a test of the wall as built.}
    - when: tabulated
      then: >-
        lookup("guide_gypsum_walls.F_s", thickness=t, blocked=blocked and line.s_stud <= 16 in, studs=line.s_stud,
        spacing=s_edge)
    - when: count(line.panels.t) > 0
      then: 0 plf
      note: The table has no entry this weak, so the board is not counted.
    - {then: v_tested, note: "The table has no entry this weak, so a tested value is needed."}
  unit: plf

- name: F_s
  title: Ultimate unit shear of the stucco
  cite: {clause: "6.5.2.1"}
  for: wall_line.stucco
  inputs: [v_tested, t, s_edge]
  value:
    - {when: given(v_tested), then: v_tested, note: From a test of the wall as built.}
    - {when: t >= 0.875 in and s_edge <= 6 in, then: 500 plf}
    - then: v_tested
      note: The Guide's value is for 7/8 in stucco on lath fastened at 6 in, so a tested value is needed.
  unit: plf

- name: tested_value
  title: Report of the test behind a stated unit shear
  cite: {clause: "6.5.2.1"}
  for: wall_line.facing
  inputs: [v_tested]
  when: given(v_tested)
  not_applicable: The value comes from the Guide.
  evidence: A test report that gives this ultimate unit shear for the wall as built.
  remedy: Name the report under evidence.

- name: stud_spacing
  title: Spacing of the studs
  cite: {clause: "6.5.2.1"}
  for: wall_line
  inputs: [segments.b, s_stud]
  when: count(segments.b) > 0
  not_applicable: The line has only portal frames.
  check: s_stud <= 24 in
  ratio: false
  remedy: Space the studs at 24 in or less.
  unit: in

- name: F_braces
  title: Ultimate shear of the diagonal braces
  cite: {clause: "6.5.2.1", table: "6.4"}
  for: wall_line.segment
  inputs: [n_let_in, n_t_pairs]
  when: given(n_let_in) or given(n_t_pairs)
  value:
    - {when: given(n_let_in), then: n_let_in * 600 lbf}
    - {then: n_t_pairs * 1400 lbf, note: "A T-brace acts only in tension, so one of each pair counts."}
  unit: lbf

- name: brace_limits
  title: The braces are like those that were tested
  cite: {clause: "6.5.2.1", table: "6.4"}
  for: wall_line.segment
  inputs: [F_braces, n_let_in, line.G, line.h, b]
  when: given(F_braces)
  not_applicable: The segment has no diagonal brace.
  check:
    - {when: given(n_let_in), then: line.G >= 0.42 and line.h <= 8 ft and b / n_let_in >= line.h / tan(60 deg)}
    - {then: line.G >= 0.42}
  because: >-
    The values need lumber with G of 0.42 or more; a let-in brace also needs a wall no higher than 8 ft, and room to lie
    at 60° or flatter.
  remedy: Use fewer braces, a longer segment or wood structural panels.

- name: t_brace_installation
  title: The maker's installation of the T-braces
  cite: {clause: "6.5.2.1", table: "6.4"}
  for: wall_line.segment
  inputs: [n_t_pairs]
  when: given(n_t_pairs)
  not_applicable: The segment has no T-brace.
  evidence: The maker's evaluation report, with the angle and nailing that it requires.
  remedy: Name the report under evidence.

- name: portal_test
  title: Report of the test of the portal frame
  cite: {clause: "6.5.2.7"}
  for: wall_line.portal
  inputs: []
  evidence: A test report that gives this ultimate shear for the frame, with its straps and anchorage.
  remedy: Name the report under evidence.

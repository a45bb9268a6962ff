- all_rules: {rests_on: source}

- name: diaphragm_aspect_ratio
  title: Aspect ratio of the diaphragm
  cite: {clause: "6.5.3.1"}
  for: diaphragm
  inputs: [spans.L, d]
  check: max(spans.L) / d <= 4
  unit: number
  remedy: Add a line of shear walls, or deepen the diaphragm.

- name: diaphragm_nailing
  title: Nails are no farther apart than the table allows
  cite: {clause: "6.5.3.1", table: "6.8"}
  for: diaphragm
  inputs: [tested, s_edge, s_boundary]
  when: not tested
  not_applicable: The unit shear comes from a report.
  check: max(s_edge, s_boundary) <= 6 in
  unit: in
  ratio: false
  remedy: Nail the panel edges and the boundary at 6 in, or give a tested value.

- name: diaphragm_framing
  title: The framing is as the table assumes
  cite: {clause: "6.5.3.1", table: "6.8"}
  for: diaphragm
  inputs: [tested, b_framing, s_framing]
  when: not tested
  not_applicable: The unit shear comes from a report.
  fails_unless:
    - {check: b_framing >= 1.5 in, because: The framing is thinner than 1-1/2 in.}
  check: s_framing <= 24 in
  ratio: false
  remedy: Use 2x framing at no more than 24 in, or give a tested value.

- name: nail_penetration
  title: Penetration of the nails
  cite: {clause: "6.5.2.3"}
  for: diaphragm
  inputs: [tested, t, penny]
  when: not tested
  not_applicable: The unit shear comes from a report.
  check: >-
    t + 10 * lookup("guide_diaphragm_nails.D_common", penny=penny)
    <= lookup("guide_diaphragm_nails.length", penny=penny)
  unit: in
  note: Ten diameters of the common nail, which is the thickest of its size.
  ratio: false
  remedy: Use a longer nail.

- name: penny_row
  title: Nail size of the table's entry
  cite: {clause: "6.5.3.1", table: "6.8"}
  for: diaphragm
  inputs: [tested, grade_row, penny, t]
  when: not tested
  value:
    - {when: 'listed("guide_diaphragms.v", grade=grade_row, penny=penny, thickness=t)', then: penny}
    - when: penny == 10 and listed("guide_diaphragms.v", grade=grade_row, penny=8, thickness=t)
      then: 8
      note: This nail is not listed for so thin a panel, so the next weaker entry is taken.
    - then: 6
      note: This nail is not listed for so thin a panel, so the weakest entry is taken.
  unit: number

- name: nail_listed
  title: The table has this panel and nail, or weaker ones
  cite: {clause: "6.5.3.1", table: "6.8"}
  for: diaphragm
  inputs: [tested, grade_row, penny_row, t, nail_type, penny, D_nail]
  when: not tested
  not_applicable: The unit shear comes from a report.
  check: >-
    listed("guide_diaphragms.v", grade=grade_row, penny=penny_row, thickness=t)
    and (nail_type != "pneumatic" or listed("guide_nail_factor.C_ns", penny=penny, nail_type=nail_type, D=D_nail))
  if_not: missing
  field: sheathing.tested
  remedy: Use a panel and a nail of the table, or give a tested value.

- name: table_entry
  title: Entry of the table that is used
  cite: {clause: "6.5.3.1", table: "6.8"}
  for: diaphragm
  inputs: [tested, penny_row, penny, t, grade_row, s_edge]
  when: not tested
  value:
    - when: >-
        penny_row == penny and 6 in - s_edge < 0.001 in
        and t - lookup("guide_diaphragms.thickness", grade=grade_row, penny=penny_row, thickness=t) < 0.001 in
      then: '"as built"'
    - then: '"next weaker entry"'
      note: This construction is not in the table, so the next weaker entry is used and nothing is interpolated.
  unit: text

- name: v_table
  title: Tabulated unit shear
  cite: {clause: "6.5.3.1", table: "6.8"}
  for: diaphragm
  inputs: [tested, grade_row, penny_row, t]
  when: not tested
  requires: [diaphragm_nailing, diaphragm_framing, nail_penetration]
  value: lookup("guide_diaphragms.v", grade=grade_row, penny=penny_row, thickness=t)
  unit: plf
  note: Blocking and closer nails earn nothing in this table.

- name: C_sp
  title: Species factor
  cite: {clause: "6.5.2.3", equation: "6.5-3"}
  for: diaphragm
  inputs: [tested, G]
  when: not tested
  value: min(1, 1 - (0.5 - G))
  unit: number

- name: C_ns
  title: Nail size factor
  cite: {clause: "6.5.2.3", table: "6.7"}
  for: diaphragm
  inputs: [tested, penny, nail_type, D_nail]
  when: not tested
  value: >-
    lookup("guide_nail_factor.C_ns", penny=penny, nail_type=nail_type, D=D_nail if nail_type == "pneumatic" else 0 in)
  unit: number

- name: v_allow
  title: Allowable unit shear
  cite: {clause: "6.5.3.1", table: "6.8"}
  for: diaphragm
  inputs: [tested, v_tested, v_table, C_sp, C_ns]
  requires: [diaphragm_aspect_ratio]
  value:
    - {when: tested, then: v_tested}
    - {then: v_table * C_sp * C_ns}
  unit: plf

- name: v
  title: Greatest unit shear
  cite: {clause: "6.5.3.2", equation: "6.5-10b"}
  for: diaphragm
  inputs: [V, d, openings.v]
  value: max(V / d, max(openings.v, default=0 plf))
  unit: plf

- name: diaphragm_shear
  title: Shear strength of the diaphragm
  cite: {clause: "6.5.3.2"}
  for: diaphragm
  inputs: [table_entry, v, v_allow]
  check:
    - when: given(table_entry) and table_entry != "as built"
      then: v <= v_allow
      note: The sheathing is not in the table as built, so it takes the next weaker entry. Nothing is interpolated.
    - {then: v <= v_allow}
  remedy: Use thicker panels and larger nails, or add a line of shear walls.

- name: T
  title: Chord force
  cite: {clause: "6.5.3.2", equation: "6.5-11b"}
  for: diaphragm.chord
  inputs: [diaphragm.M, d]
  value: diaphragm.M / d
  unit: lbf

- name: opening_ties
  title: Ties at the corners of the opening
  cite: {clause: "6.4.3"}
  for: diaphragm.opening
  inputs: [T_tie, T_corner]
  when: given(T_tie) or T_corner > 1000 lbf
  not_applicable: The Guide asks only that the opening be taken off the depth, and the force at its corners is small.
  note: Ties are asked for above 1,000 lb, the Guide's least splice of a top plate. That limit is Kingpost's own.
  check: T_corner <= T_tie
  remedy: Use stronger straps, or shorten the opening.

- name: shear_transfer
  title: Transfer of shear from the diaphragm to its wall
  cite: {clause: "6.5.3.3"}
  for: diaphragm.support
  inputs: [v, v_joint]
  check: v <= v_joint
  remedy: Add nails or shear clips between the diaphragm's edge and the wall.

- name: long_cantilever
  title: A long cantilever is stiff enough
  cite: {clause: "6.5.3.1"}
  rests_on: unconfirmed
  for: diaphragm
  inputs: [spans.cantilever, spans.L, d]
  when: any(spans.cantilever != "none" and spans.L > min(35 ft, 1.5 * d))
  not_applicable: No cantilever is longer than 35 ft or 1.5 times the depth.
  evidence: >-
    The limit on span over depth is for a diaphragm that is held at both ends. A calculation must show the deflection at
    the free edge, and that the walls and posts there can follow it.
  remedy: Shorten the cantilever, add a wall near its end, or submit the calculation.

- name: wall_anchorage
  title: Masonry or concrete walls that the diaphragm braces
  cite: {clause: "6.4.3"}
  rests_on: unconfirmed
  for: diaphragm
  inputs: [braces]
  when: braces != "light_frame"
  not_applicable: It braces only light-frame walls.
  evidence: A calculation must show the anchors of the walls, the ties across the diaphragm, and its deflection.
  remedy: Submit the calculation.

- all_rules: {for: wall_line, rests_on: unconfirmed}

- name: stud_table
  title: Table of the Supplement that lists studs of the framing's species
  cite: {clause: least framing}
  inputs: [species]
  when: >-
    given(species) and (listed("lumber_values.F_c", table="4A", species=species, grade="Stud", width=3.5 in)
    or listed("lumber_values.F_c", table="4B", species=species, grade="Stud", width=3.5 in))
  value: '"4A" if listed("lumber_values.F_c", table="4A", species=species, grade="Stud", width=3.5 in) else "4B"'
  unit: text

- name: <F>_stud
  title: <what> of a 2x4 of Stud grade
  variants:
    - {F: F_c, what: Compression value}
    - {F: F_t, what: Tension value}
    - {F: F_c_perp, what: Value across the grain}
    - {F: E_min, what: Modulus for stability}
  cite: {clause: least framing}
  inputs: [stud_table, species]
  when: given(stud_table)
  value: lookup("lumber_values.<F>", table=stud_table, species=species, grade="Stud", width=3.5 in)
  unit: psi

- name: alpha_stud
  title: Buckling stress of a 2x4 stud over its crushing stress
  cite: {clause: least framing}
  inputs: [stud_table, post.duration, is_plain_post, E_min_stud, h, F_c_stud]
  when: given(stud_table) and not given(post.duration) and is_plain_post
  value: 0.822 * E_min_stud / (h / 3.5 in)**2 / (1.6 * F_c_stud)
  unit: number

- name: C_least
  title: Allowable force of the least end post, two 2x4 studs
  cite: {clause: least framing}
  inputs: [alpha_stud, h, F_c_perp_stud, F_t_stud, F_c_stud]
  when: given(alpha_stud) and h / 3.5 in <= 50
  value: >-
    2 * 1.5 in * 3.5 in * min(F_c_perp_stud, 1.6 * F_t_stud,
    1.6 * F_c_stud * ((1 + alpha_stud) / 1.6 - sqrt(((1 + alpha_stud) / 1.6)**2 - alpha_stud / 0.8)))
  note: NDS 3.7.1 out of the plane of the wall, bearing on the plate, and tension. No size factor is taken.
  unit: lbf

- name: end_posts
  title: End posts that are not described as lumber carry the chord force
  cite: {clause: least framing}
  inputs: [post.duration, segments.b, C_allow, C_least, C_end, post.F_c_adj, post.A]
  when: not given(post.duration) and count(segments.b) > 0
  not_applicable: The lumber of the posts is checked, or the line has only portal frames.
  check:
    - when: not given(C_allow) and given(C_least) and C_end <= C_least
      then: C_end <= C_least
      note: No post is described, and two 2x4 studs of Stud grade are enough. The drawings must show at least those.
    - {when: given(C_allow), then: C_end <= C_allow}
    - {then: C_end <= post.F_c_adj * post.A}
  remedy: Give the size, species and grade of the posts at the ends of the wall, or use stronger ones.
  unit: lbf

- name: N_least
  title: Allowable force of the least top plate, one 2x4 stud
  cite: {clause: least framing}
  inputs: [collector.duration, pieces.b, studs, stud_table, F_t_stud, F_c_stud]
  when: not given(collector.duration) and count(pieces.b) >= 2 and studs == "wood"
  value:
    - {when: given(stud_table), then: "1.5 in * 3.5 in * 1.6 * min(F_t_stud, F_c_stud)"}
    - then: >-
        1.5 in * 3.5 in * 1.6
        * lookup("lumber_values.F_t", table="4A", species="Eastern Softwoods", grade="Stud", width=3.5 in)
      note: The tables do not list the framing, so their weakest stud is taken.
  unit: lbf

- name: top_plate
  title: A top plate that is not described as lumber carries the collector force
  cite: {clause: least framing}
  inputs: [collector.duration, pieces.b, studs, is_plain_plate, N_asd, N_least, collector.F_t_adj, collector.A]
  when: not given(collector.duration) and count(pieces.b) >= 2 and studs == "wood"
  not_applicable: The lumber of the plate is checked, the wall is solid, or it is of steel.
  check:
    - when: is_plain_plate and N_asd <= N_least
      then: N_asd <= N_least
      note: No plate is described, and one 2x4 of Stud grade is enough.
    - {then: N_asd <= collector.F_t_adj * collector.A}
  remedy: Give the size, species and grade of the top plate.
  unit: lbf

- name: one_piece
  title: A long top plate is in one piece
  cite: {clause: least framing}
  inputs: [spliced, pieces.b, L]
  when: not spliced and count(pieces.b) >= 2 and L > 30 ft
  not_applicable: The plate is spliced, no longer than 30 ft, or on a solid wall.
  evidence: Sawn lumber is seldom longer than 30 ft. The drawings must show a plate with no splice.
  remedy: Name the sheet, or give the capacity of a splice.

- all_rules: {rests_on: unconfirmed}

- name: q_racking
  title: Difference between the pressures stated on the two walls
  cite: {clause: stated lateral loads}
  for: post_frame
  inputs: [q_ww_given, q_lw_given]
  when: given(q_ww_given) and given(q_lw_given)
  value: abs(q_ww_given - q_lw_given)
  unit: psf

- name: q_cancelled
  title: Sum of two wall pressures that act against one another
  cite: {clause: stated lateral loads}
  for: post_frame
  inputs: [q_racking, R_given, q_ww_given, q_lw_given, cases.q_ww_given]
  when: >-
    given(q_racking) and not given(R_given) and ((q_ww_given > 0 psf and q_lw_given > 0 psf) or (q_ww_given < 0 psf
    and q_lw_given < 0 psf and max(cases.q_ww_given, where=given(cases.q_ww_given)) < 0 psf))
  value: abs(q_ww_given + q_lw_given)
  note: Suction on both walls is left out where another case pushes on the windward wall.
  unit: psf

- name: pressure_signs
  title: The pressures on the two walls have the right signs
  cite: {clause: stated lateral loads}
  for: post_frame
  inputs: [stands_alone, cases.q_cancelled, cases.q_racking]
  when: >-
    stands_alone and any(given(cases.q_cancelled))
    and max(cases.q_cancelled, where=given(cases.q_cancelled)) > max(cases.q_racking, where=given(cases.q_racking))
  not_applicable: The wall pressures do not cancel, or another case racks the building harder than their sum would.
  evidence: >-
    A case pushes both walls inward, or pulls both outward, so the two pressures partly cancel. Wind pushes the windward
    wall and pulls the leeward one. A calculation must show that internal pressure accounts for the signs.
  remedy: Enter suction on the leeward wall as a negative pressure, or name the calculation.

- name: seismic_shear
  title: A wall with seismic data takes a seismic shear
  cite: {clause: stated lateral loads}
  for: wall_line
  inputs: [category_given, S_DS_given, cases.load_type, cases.V_given]
  when: (given(category_given) and category_given != "A") or (given(S_DS_given) and S_DS_given >= 0.167)
  not_applicable: The wall states no seismic data, or those of category A.
  check: any(cases.load_type == "seismic" and (not given(cases.V_given) or cases.V_given > 0 lbf))
  if_not: missing
  field: shear.seismic
  because: The wall states a seismic design category or an acceleration, and no earthquake loads it.
  remedy: Give the seismic shear of the wall, or of its story.

- name: seismic_both_ways
  title: The seismic shear is alike in the two directions
  cite: {clause: stated lateral loads}
  for: story.direction
  inputs: [story.load_type, story.from_site, loaded, across.loaded, V, across.V]
  when: >-
    story.load_type == "seismic" and not story.from_site and loaded and across.loaded and known(V) and known(across.V)
    and V < 0.75 * across.V
  not_applicable: The load is wind or comes from the site, or the shear is at least 3/4 of that at right angles.
  evidence: >-
    The same weight is shaken both ways, yet the seismic shear in this direction is under 3/4 of the other. A
    calculation must show the different system that accounts for it.
  remedy: Correct the shear, or name the calculation.

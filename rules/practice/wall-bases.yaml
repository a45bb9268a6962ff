- all_rules: {rests_on: unconfirmed}

- name: sill_anchors
  title: The shear of the wall is anchored to the concrete
  cite: {clause: wall bases}
  for: wall_line
  inputs: [is_on_concrete, base_enters]
  when: is_on_concrete and given(base_enters) and base_enters == "wood"
  not_applicable: No foundation holds the wall, or its base is not described as fastened into wood.
  evidence: >-
    A foundation holds this wall, but the fasteners of its base enter wood. A detail and a calculation must take the
    shear from that wood into the concrete.
  remedy: Give the base its anchor bolts, or name the detail of the floor and sill under it.

- name: plate_on_wood
  title: The base of a wall that stands on another is fastened to the floor
  cite: {clause: wall bases}
  for: wall_line
  inputs: [is_on_concrete, below.L, base_enters]
  when: not is_on_concrete and count(below.L) > 0 and given(base_enters) and base_enters == "concrete"
  not_applicable: The wall stands on no wall line, or its base is not described as bolted into concrete.
  evidence: The base is checked as bolted into concrete, but the wall stands on a wood wall. A detail must show the joint.
  remedy: Describe the fasteners into the floor, or name the detail.

- name: anchor_spacing
  title: The fasteners of the base are close enough to hold every segment
  cite: {clause: wall bases}
  for: wall_line
  inputs: [base_joint.s_repeat, s_base]
  when: (given(base_joint.s_repeat) and base_joint.s_repeat > 6 ft) or (given(s_base) and s_base > 6 ft)
  not_applicable: The base is not described with fasteners over 6 ft apart.
  evidence: >-
    The fasteners are farther apart than the 6 ft of conventional construction, so a segment may have none. A plan must
    place them, and a calculation show that each length of plate has enough.
  remedy: Space the fasteners at 6 ft or less, or name the plan and the calculation.

- name: alpha_bearing
  title: Buckling stress of a 2x4 stud over its crushing stress under dead load
  cite: {clause: least framing}
  for: wall_line
  inputs: [w_dead, framed.studs.spacing, stud_table, s_stud, E_min_stud, h, F_c_stud]
  when: w_dead > 0 plf and not given(framed.studs.spacing) and given(stud_table) and given(s_stud)
  value: 0.822 * E_min_stud / (h / 3.5 in)**2 / (0.9 * F_c_stud)
  unit: number

- name: w_least_studs
  title: Dead load that 2x4 studs of Stud grade can carry
  cite: {clause: least framing}
  for: wall_line
  inputs: [w_dead, framed.studs.spacing, alpha_bearing, F_c_perp_stud, F_c_stud, s_stud]
  when: w_dead > 0 plf and not given(framed.studs.spacing)
  value:
    - when: given(alpha_bearing)
      then: >-
        1.5 in * 3.5 in / s_stud * min(F_c_perp_stud,
        0.9 * F_c_stud * ((1 + alpha_bearing) / 1.6 - sqrt(((1 + alpha_bearing) / 1.6)**2 - alpha_bearing / 0.8)))
      note: NDS 3.7.1 out of the plane of the wall, and bearing on the plate.
    - {then: 800 plf, note: "The studs are not in the tables, so this is a light load for any bearing wall."}
  unit: plf

- name: bearing_studs
  title: The studs carry the dead load that holds the wall down
  cite: {clause: least framing}
  for: wall_line
  inputs: [w_least_studs, w_dead]
  when: given(w_least_studs) and w_dead > w_least_studs
  not_applicable: The line names its stud wall, or 2x4 studs can carry its dead load.
  evidence: >-
    The dead load is more than 2x4 studs of Stud grade carry, and no studs are described. A calculation must show that
    the load is there and that the studs carry it.
  remedy: Correct the dead load, describe the studs under columns and name them as stud_wall, or name the calculation.

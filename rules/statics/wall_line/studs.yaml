- all_rules: {for: wall_line.studs}

- name: w_dead
  title: Dead load on top of the stud wall
  cite: {clause: wall}
  rests_on: source
  inputs: [base.R_D, studs.W_self, studs.spacing]
  value: (base.R_D - studs.W_self) / studs.spacing
  unit: plf

- name: w_uplift
  title: Wind uplift on the stud wall
  cite: {clause: wall}
  rests_on: source
  inputs: [base.R_W, base.R_Wu, studs.spacing]
  value: max(0 lbf, -base.R_W, -base.R_Wu) / studs.spacing
  unit: plf

- name: P_gravity
  title: Further gravity load on half a stud spacing that acts with the chord force
  cite: {clause: wall}
  rests_on: source
  inputs: [base.R_L, base.R_Lr, base.R_S, w_dead, line.w_dead, line.q_wall, line.h, studs.spacing]
  value: >-
    (greatest_combination("asd_combinations", L=base.R_L, Lr=base.R_Lr, S=base.R_S, having="W|E")
    + max(0 plf, w_dead - line.w_dead - line.q_wall * line.h) * studs.spacing) / 2
  unit: lbf

- name: M_face
  title: Moment from the load on the face of half a stud spacing
  cite: {clause: wall}
  rests_on: source
  inputs: [studs.cases.M, line.h, studs.L]
  value: max(studs.cases.M) / 2 * min(1, line.h / studs.L)**2
  unit: lbf*ft

- name: stated_dead_load
  title: The dead load counted on to hold the wall down is there
  cite: {clause: wall}
  rests_on: source
  inputs: [line.w_dead, studs.self_weight, line.q_wall, line.h, w_dead]
  when: line.w_dead > 0 or line.q_wall > 0
  not_applicable: The line counts on no dead load.
  check:
    - when: studs.self_weight == "included"
      then: line.w_dead + line.q_wall * line.h <= w_dead
      note: The load on the studs holds the weight of the wall.
    - then: line.w_dead <= w_dead
  ratio: false
  unit: plf
  remedy: Lower dead_load to what the studs carry.

- name: stated_uplift
  title: The uplift stated is no less than that on the studs
  cite: {clause: wall}
  rests_on: source
  inputs: [w_uplift, line.w_uplift]
  when: w_uplift > 0
  not_applicable: No wind lifts the studs.
  check: w_uplift <= line.w_uplift
  ratio: false
  unit: plf
  remedy: Raise the line's uplift to what the studs carry.

- name: same_studs
  title: The stud wall is that of the line
  cite: {clause: wall}
  rests_on: unconfirmed
  inputs:
    [studs.L, line.h, line.story_wall.V_level, line.s_stud, studs.spacing, l_studs, line.segments.b, studs.t_panel,
     line.panels.t]
  when: >-
    studs.L < line.h - 2 ft or (not given(line.story_wall.V_level) and studs.L > line.h + 2 ft)
    or (given(line.s_stud) and abs(studs.spacing - line.s_stud) > 0.5 in)
    or (given(l_studs) and l_studs < sum(line.segments.b) - 2 ft)
    or (given(studs.t_panel) and studs.t_panel > max(line.panels.t, default=0 in) + 0.01 in)
  not_applicable: The studs agree with the line in height, spacing, length and sheathing.
  evidence: >-
    The studs that are checked differ from those of the line in height, spacing, length or sheathing. The drawings must
    show which hold.
  remedy: Correct one of the two, or name the sheet.

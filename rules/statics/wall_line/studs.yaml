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
  inputs: [studs.L, line.h, line.s_stud, studs.spacing]
  when: studs.L < line.h - 2 ft or (given(line.s_stud) and studs.spacing < line.s_stud - 0.5 in)
  not_applicable: The studs are as high as the line, and no closer than its framing.
  evidence: The studs that are checked are shorter or closer than those of the line. The drawings must show which hold.
  remedy: Correct the height or the spacing of one of them, or name the sheet.

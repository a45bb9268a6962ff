- all_rules: {for: dowel_connection, rests_on: secondary}

- name: has_head_limit
  title: A round head can pull through a wood side member
  cite: {clause: "12.2.5"}
  inputs: [pulled, type, side.material, driven]
  value: pulled and type != "lag_screw" and side.material == "wood" and driven != "toe_nail"
  unit: boolean

- name: D_H
  title: Diameter of the head
  cite: {clause: "12.2.5"}
  inputs: [has_head_limit, D_H_given, type, D]
  when: has_head_limit
  value:
    - when: not given(D_H_given) and listed("screw_dimensions.D_H", type=type, D=D)
      then: min(lookup("screw_dimensions.D_H", type=type, D=D), 0.5 in)
    - {then: "min(D_H_given, 0.5 in)"}
  unit: in

- name: pull_through_range
  title: The pull-through equations hold for this head and side member
  cite: {clause: "12.2.5", table: "12.2F"}
  inputs: [has_head_limit, D_H, side.t]
  when: has_head_limit
  not_applicable: No round head is pulled through wood.
  check: D_H >= 0.234 in and side.t >= 0.3125 in
  if_not: blocked
  because: The equations start at a head of 0.234 in and a side member of 5/16 in.
  remedy: Use a larger head or a thicker side member.

- name: W_H
  title: Reference pull-through value of one head
  cite: {clause: "12.2.5", equation: "12.2-6"}
  inputs: [has_head_limit, D_H, side.G, side.t]
  when: has_head_limit
  requires: [pull_through_range]
  value: 690 psi * pi * D_H * side.G**2 * min(side.t, 2.5 * D_H)
  unit: lbf

- name: W_normal
  title: Withdrawal value of the connection at normal duration
  cite: {clause: "12.2.5"}
  inputs: [has_head_limit, n, W_shank, W_H, moisture, C_t]
  replaces: NDS
  when: has_head_limit
  value: n * min(W_shank, W_H * (0.7 if moisture == "wet" else 1) * C_t)
  unit: lbf

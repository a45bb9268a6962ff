- all_rules: {rests_on: secondary}

- name: F_steady
  title: Dead, live and snow load
  cite: {clause: "2.4"}
  for: applied_load.stated
  inputs: [receiver.gamma_D, F_D, receiver.gamma_L, F_L, receiver.gamma_Lr, F_Lr, receiver.gamma_S, F_S]
  value: receiver.gamma_D * F_D + receiver.gamma_L * F_L + receiver.gamma_Lr * F_Lr + receiver.gamma_S * F_S
  unit: lbf

- name: F_max
  title: Greatest load
  cite: {clause: "2.4"}
  for: applied_load.stated
  inputs: [direction, F_steady, receiver.gamma_W, F_W, receiver.gamma_Wu, F_Wu, receiver.gamma_E, F_E]
  value:
    - when: direction == "vertical"
      then: F_steady + receiver.gamma_W * F_W - receiver.gamma_Wu * F_Wu + receiver.gamma_E * abs(F_E)
    - when: direction == "lateral"
      then: >-
        abs(F_steady - receiver.gamma_Wu * F_Wu) + max(receiver.gamma_W, receiver.gamma_Wu) * abs(F_W)
        + receiver.gamma_E * abs(F_E)
      note: Wind and seismic loads act either way. Uplift opposes the other loads, and its wind also pushes sideways.
    - then: F_steady + receiver.gamma_W * abs(F_W) + receiver.gamma_Wu * max(F_Wu, abs(F_W)) + receiver.gamma_E * abs(F_E)
  unit: lbf

- name: F_min
  title: Least load, negative upward
  cite: {clause: "2.4"}
  for: applied_load.stated
  inputs: [direction, F_max, receiver.gamma_L, F_L, receiver.gamma_E, F_E]
  when: direction == "vertical"
  value: F_max - receiver.gamma_L * max(F_L, 0 lbf) - 2 * receiver.gamma_E * abs(F_E)
  unit: lbf

- name: repeats
  title: The load runs along the receiver
  cite: {standard: Statics, clause: hand-over}
  for: applied_load.stated
  inputs: [direction]
  when: direction == "vertical"
  value: false
  unit: boolean

- name: F_max
  title: Greatest load
  cite: {clause: "2.4"}
  for: applied_load.line
  inputs: [receiver.l_trib, receiver.gamma_D, w_D, receiver.gamma_L, w_L, receiver.gamma_Lr, w_Lr, receiver.gamma_S,
    w_S, receiver.gamma_W, w_W, receiver.gamma_Wu, w_Wu, receiver.gamma_E, w_E]
  value: >-
    receiver.l_trib * (receiver.gamma_D * w_D + receiver.gamma_L * w_L + receiver.gamma_Lr * w_Lr
    + receiver.gamma_S * w_S + receiver.gamma_W * w_W - receiver.gamma_Wu * w_Wu + receiver.gamma_E * abs(w_E))
  unit: lbf

- name: F_min
  title: Least load, negative upward
  cite: {clause: "2.4"}
  for: applied_load.line
  inputs: [F_max, receiver.l_trib, receiver.gamma_L, w_L, receiver.gamma_E, w_E]
  value: F_max - receiver.l_trib * (receiver.gamma_L * max(w_L, 0 plf) + 2 * receiver.gamma_E * abs(w_E))
  unit: lbf

- name: repeats
  title: The load runs along the receiver
  cite: {standard: Statics, clause: hand-over}
  for: applied_load.line
  inputs: []
  value: true
  unit: boolean

- name: repeats
  title: The load runs along the receiver
  cite: {standard: Statics, clause: hand-over}
  for: applied_load.carried
  inputs: [support.repeats_at, receiver.takes_each]
  value: given(support.repeats_at) and not receiver.takes_each
  unit: boolean

- name: n_R
  title: Number of reactions received
  cite: {standard: Statics, clause: hand-over}
  for: applied_load.carried
  inputs: [repeats, receiver.l_trib, support.repeats_at]
  value:
    - {when: repeats, then: receiver.l_trib / support.repeats_at}
    - {then: 1}
  unit: number

- name: F_max
  title: Greatest load
  cite: {clause: "2.4"}
  for: applied_load.carried
  inputs: [n_R, receiver.gamma_D, support.R_D, receiver.gamma_L, support.R_L, receiver.gamma_Lr, support.R_Lr,
    receiver.gamma_S, support.R_S, receiver.gamma_W, support.R_W, receiver.gamma_Wu, support.R_Wu, receiver.gamma_E,
    support.R_E]
  value: >-
    n_R * (receiver.gamma_D * support.R_D + receiver.gamma_L * support.R_L + receiver.gamma_Lr * support.R_Lr
    + receiver.gamma_S * support.R_S + receiver.gamma_W * support.R_W + receiver.gamma_Wu * support.R_Wu
    + receiver.gamma_E * abs(support.R_E))
  unit: lbf

- name: F_least
  title: Least load under the reaction
  cite: {clause: "2.4"}
  for: applied_load.carried
  inputs: [F_max, n_R, receiver.gamma_L, support.R_L, support.R_L_min, receiver.gamma_Lr, support.R_Lr,
    support.R_Lr_min, receiver.gamma_S, support.R_S, support.R_S_min, receiver.gamma_E, support.R_E]
  value: >-
    F_max - n_R * (receiver.gamma_L * (support.R_L - support.R_L_min)
    + receiver.gamma_Lr * (support.R_Lr - support.R_Lr_min) + receiver.gamma_S * (support.R_S - support.R_S_min)
    + 2 * receiver.gamma_E * abs(support.R_E))
  unit: lbf
  note: With the least live, roof live and snow reactions, and the seismic load reversed.

- name: F_min
  title: Least load, negative upward
  cite: {clause: "2.4"}
  for: applied_load.carried
  inputs: [l_row, l_strip, F_least]
  value:
    - when: given(l_row) and given(l_strip) and l_row < l_strip and F_least > 0
      then: F_least * l_row / l_strip
      note: The row covers only a part of the strip, so its weight is spread over the whole.
    - then: F_least
  unit: lbf

# The horizontal forces and moments of a reaction, in each combination of the foundation or connection that takes it.
- all_rules: {for: applied_load.carried, rests_on: secondary}

- name: <name>
  title: <title>
  variants:
    - {name: H_1, F: H, flag: pushes, title: Horizontal force in the plane of the member, unit: lbf}
    - {name: H_2, F: Hy, flag: pushes_across, title: Horizontal force across that plane, unit: lbf}
    - {name: M_1, F: M, flag: turns, title: Moment in the plane of the member, unit: lbf*ft}
    - {name: M_2, F: My, flag: turns_across, title: Moment across that plane, unit: lbf*ft}
    - {name: N, F: N, flag: thrusts, title: Thrust against the tie, unit: lbf}
  cite: {clause: "2.4"}
  inputs: [support.<flag>, n_R, receiver.gamma_D, support.<F>_D, receiver.gamma_L, support.<F>_L, receiver.gamma_Lr,
    support.<F>_Lr, receiver.gamma_S, support.<F>_S, receiver.gamma_W, support.<F>_W, receiver.gamma_Wu, support.<F>_Wu,
    receiver.gamma_E, support.<F>_E]
  when: support.<flag>
  value: >-
    n_R * (receiver.gamma_D * support.<F>_D + receiver.gamma_L * support.<F>_L + receiver.gamma_Lr * support.<F>_Lr
    + receiver.gamma_S * support.<F>_S + receiver.gamma_W * support.<F>_W + receiver.gamma_Wu * support.<F>_Wu
    + receiver.gamma_E * support.<F>_E)
  unit: <unit>

- name: <F>
  title: <title>
  variants:
    - {F: H, flag: pushes, title: Whole horizontal force, unit: lbf}
    - {F: M, flag: turns, title: Whole moment, unit: lbf*ft}
  cite: {standard: Statics, clause: hand-over}
  inputs: [support.<flag>, support.<flag>_across, <F>_1, <F>_2]
  when: support.<flag> or support.<flag>_across
  value:
    - {when: not support.<flag>_across, then: <F>_1}
    - {when: not support.<flag>, then: <F>_2}
    - then: sqrt(<F>_1**2 + <F>_2**2)
  unit: <unit>

- all_rules: {for: hardware_connection}

- name: evaluation_report
  title: The hardware has an evaluation report
  cite: {clause: "11.1.1.3"}
  rests_on: unconfirmed
  inputs: [report]
  check: given(report)
  if_not: missing
  field: hardware.report
  remedy: Give the number of the report that states its allowable loads.

- name: C_M
  title: Wet service factor
  cite: {clause: "11.3.3", table: "11.3.3"}
  rests_on: secondary
  inputs: [moisture]
  value:
    - {when: moisture == "wet", then: 0.7, note: "The stated capacities are taken as dry, and reduced as their fasteners are."}
    - {then: 1}
  unit: number
  override: {generous: higher}

- name: C_D_max
  title: Greatest duration factor on the downward capacity
  cite: {clause: "11.3.2"}
  rests_on: secondary
  inputs: []
  value: 1
  unit: number
  note: Steel or a test may govern a stated capacity, so it is never raised for duration.

- name: P_allow
  title: Allowable downward load at normal duration
  cite: {clause: "11.3.1"}
  rests_on: secondary
  inputs: [n, P_rated, C_M, C_t]
  value: n * P_rated * C_M * C_t
  unit: lbf

- name: <F>_allow
  title: Allowable <what> under wind or seismic load
  variants: [{F: T, what: uplift}, {F: V, what: lateral load}]
  cite: {clause: "11.3.1"}
  rests_on: secondary
  inputs: [n, <F>_rated, C_M, C_t, C_D_short]
  value: n * <F>_rated * C_M * C_t * C_D_short / 1.6
  unit: lbf

- name: M_allow
  title: Allowable moment under wind or seismic load
  cite: {clause: "11.3.1"}
  rests_on: secondary
  inputs: [n, M_rated, C_M, C_t, C_D_short]
  value: n * M_rated * C_M * C_t * C_D_short / 1.6
  unit: lbf*ft

- name: V
  title: Lateral load on the connection
  cite: {clause: "11.1.1"}
  rests_on: secondary
  inputs: [loads_stated, laterals.F_max, H]
  when: loads_stated
  value:
    - {when: given(H), then: sum(laterals.F_max) + H}
    - {then: sum(laterals.F_max)}
  unit: lbf

- name: downward
  title: Downward capacity of the hardware
  cite: {clause: "11.1.1.3"}
  rests_on: unconfirmed
  inputs: [role, P, P_allow, C_D, C_D_max]
  when: role == "its own" and P > 0
  not_applicable: No downward load is checked here.
  check: P <= P_allow * min(C_D, C_D_max)
  remedy: Use a stronger connector.

- name: uplift
  title: Uplift capacity of the hardware
  cite: {clause: "11.1.1.3"}
  rests_on: unconfirmed
  inputs: [loads_stated, T, T_allow, C_D, C_D_short]
  when: loads_stated and T > 0
  not_applicable: No uplift is checked here.
  check: T <= T_allow * C_D / C_D_short
  remedy: Use a stronger connector, or more of them.

- name: lateral
  title: Lateral capacity of the hardware
  cite: {clause: "11.1.1.3"}
  rests_on: unconfirmed
  inputs: [loads_stated, V, V_allow, C_D, C_D_short]
  when: loads_stated and V > 0
  not_applicable: No lateral load is checked here.
  check: V <= V_allow * C_D / C_D_short
  remedy: Use a stronger connector, or more of them.

- name: moment
  title: Moment capacity of the hardware
  cite: {clause: "11.1.1.3"}
  rests_on: unconfirmed
  inputs: [M, M_allow, C_D, C_D_short]
  when: given(M) and M > 0
  not_applicable: No moment reaches it.
  check: M <= M_allow * C_D / C_D_short
  remedy: Use a base that is rated for this moment, or brace the top of the post.

- name: combined_loading
  title: Vertical and lateral load together on the hardware
  cite: {clause: "11.1.1.3"}
  rests_on: unconfirmed
  inputs: [loads_stated, V, P, T, V_allow, C_D_short, C_D, P_allow, C_D_max, T_allow, M, M_allow]
  when: loads_stated and (V > 0 and max(P, T) > 0 or given(M) and M > 0)
  not_applicable: The hardware is loaded in one direction at a time.
  check:
    - when: given(M) and M > 0
      then: >-
        (M / M_allow + (V / V_allow if V > 0 else 0)) * C_D_short / C_D
        + max(P / P_allow / min(C_D, C_D_max) if P > 0 else 0, T / T_allow * C_D_short / C_D if T > 0 else 0) <= 1
    - then: >-
        V / V_allow * C_D_short / C_D + max(P / P_allow / min(C_D, C_D_max) if P > 0 else 0,
        T / T_allow * C_D_short / C_D if T > 0 else 0) <= 1
  remedy: Use a stronger connector, or a separate one for each direction.
  note: The straight-line sum that evaluation reports usually require.

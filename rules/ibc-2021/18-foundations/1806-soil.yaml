- all_rules: {rests_on: source}

- name: soil_report
  title: Soil values that are stated come from a report
  cite: {clause: "1806.2"}
  for: foundation
  inputs: [q_given, S_given, mu_given, report]
  when: given(q_given) or given(S_given) or given(mu_given)
  not_applicable: The design states no soil values of its own.
  check: given(report)
  if_not: missing
  field: soil.report
  remedy: Name the soil report, or use a class of soil alone.

- name: stated_capacity
  title: Stated capacities rest on a calculation
  cite: {clause: 2306.1 (EP486.3)}
  for: foundation
  inputs: [M_stated, V_stated, P_stated, T_stated, M_splice]
  when: given(M_stated) or given(V_stated) or given(P_stated) or given(T_stated) or given(M_splice)
  not_applicable: The design states no capacity of its own.
  evidence: The calculation, test or report behind each capacity stated. Kingpost does not compute them.
  remedy: Name it under evidence.

- name: q_allow
  title: Allowable vertical pressure
  cite: {clause: "1806.2", table: "1806.2"}
  for: foundation
  inputs: [bears, P_stated, q_given, soil_class]
  when: bears and not given(P_stated)
  value:
    - {when: given(q_given), then: q_given}
    - {then: 'lookup("presumptive_soil.vertical", soil_class=soil_class)'}
  unit: psf

- name: w_concrete
  title: Unit weight of concrete
  cite: {standard: Practice, clause: assumed weights}
  for: foundation
  inputs: []
  value: 150 pcf
  unit: pcf

- name: W_base
  title: Weight of the concrete that bears on the soil
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [q_allow, w_concrete, V_bearing]
  when: given(q_allow)
  value: w_concrete * V_bearing
  unit: lbf
  note: Backfill takes the place of the soil dug out, so its weight is not added.

- name: q
  title: Greatest pressure on the soil
  cite: {clause: "1807.3.2"}
  for: embedded_post
  inputs: [q_allow, P, W_base, A_base]
  when: given(q_allow)
  value: (P + W_base) / A_base
  unit: psf

- name: soil_bearing
  title: Bearing on the soil
  cite: {clause: "1806.2"}
  for: foundation
  inputs: [bears, P_stated, P, q, q_allow]
  when: bears
  not_applicable: The design gives this post no vertical load.
  check:
    - {when: given(P_stated), then: P <= P_stated, cite: {clause: 2306.1 (EP486.3)}}
    - {then: q <= q_allow}
  remedy: Enlarge the footing, or justify a higher pressure with a soil report.

- name: gamma_hold
  title: Factor on the weight that holds the foundation down
  cite: {clause: "1605.1"}
  for: foundation
  inputs: [has_vertical, building.shape, gamma_D]
  when: has_vertical
  value:
    - when: given(building.shape)
      then: least_combination("asd_combinations", D=1, having="W|Wu|E")
      note: The least factor on dead load in any combination.
    - {then: gamma_D}
  unit: number

- name: W_hold
  title: Weight of the concrete and of the soil straight above it
  cite: {standard: Statics, clause: foundation}
  for: foundation
  inputs: [has_vertical, w_concrete, V_holding, w_soil, V_soil]
  when: has_vertical
  value: w_concrete * V_holding + w_soil * V_soil
  unit: lbf
  note: No wedge of soil or friction is counted, and the water table is taken to lie below the footing.

- name: uplift
  title: Uplift of the foundation
  cite: {clause: "1605.1"}
  for: foundation
  inputs: [has_vertical, P_least, T_stated, gamma_hold, W_hold]
  when: has_vertical and P_least < 0
  not_applicable: There is no net uplift.
  check:
    - {when: given(T_stated), then: -P_least <= T_stated, cite: {clause: 2306.1 (EP486.3)}}
    - {then: -P_least <= gamma_hold * W_hold}
  unit: lbf
  remedy: >-
    Use a wider or deeper anchor, give the weight of the backfill, or state a capacity. Concrete round a post counts
    only where it is given as a collar.

- name: frost
  title: The foundation reaches below frost
  cite: {clause: "1809.5"}
  for: footing
  inputs: [d_frost, d]
  check: d >= d_frost
  remedy: Deepen the foundation.

- name: frost
  title: The foundation reaches below frost
  cite: {clause: "1809.5"}
  for: embedded_post
  inputs: [t_footing, d, d_frost]
  check:
    - {when: given(t_footing), then: d + t_footing >= d_frost}
    - {then: d >= d_frost}
  unit: ft
  remedy: Deepen the foundation.

- name: unusual_soil
  title: The weight and friction stated are those of a soil
  cite: {standard: Practice, clause: assumed weights}
  for: foundation
  inputs: [w_soil, w_concrete, mu_given]
  when: w_soil > w_concrete or (given(mu_given) and mu_given > lookup("presumptive_soil.friction", soil_class="1"))
  not_applicable: The backfill is no heavier than concrete, and the friction no more than that of bedrock.
  evidence: The backfill is heavier than concrete, or the friction is above that of bedrock. A test must show it.
  remedy: Correct the figure, or name the test.

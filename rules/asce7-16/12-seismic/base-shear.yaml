- name: seismic_load
  title: The seismic load can be derived
  cite: {clause: "12.8.1"}
  rests_on: secondary
  for: site
  inputs: [S_DS, R]
  check: given(S_DS) and given(R)
  if_not: missing
  field: seismic
  because: Every building takes seismic load, and it needs S_DS and R.
  remedy: Enter S_DS and R under site.seismic.

- name: I_e
  title: Seismic importance factor
  cite: {clause: "1.5.1", table: "1.5-2"}
  rests_on: secondary
  for: site
  inputs: [risk_category]
  value: lookup("risk_factors.I_e", risk_category=risk_category)
  unit: number

- name: design_category
  title: Seismic design category
  cite: {clause: "11.6"}
  rests_on: secondary
  for: site
  inputs: [S_1, risk_category, S_DS, S_D1]
  value:
    - {when: S_1 >= 0.75 and risk_category == "IV", then: '"F"'}
    - {when: S_1 >= 0.75, then: '"E"'}
    - {when: S_DS >= 0.5 or S_D1 >= 0.2, then: '"D"'}
    - {when: (S_DS >= 0.33 or S_D1 >= 0.133) and risk_category == "IV", then: '"D"'}
    - {when: S_DS >= 0.33 or S_D1 >= 0.133, then: '"C"'}
    - {when: (S_DS >= 0.167 or S_D1 >= 0.067) and risk_category == "IV", then: '"C"'}
    - {when: S_DS >= 0.167 or S_D1 >= 0.067, then: '"B"'}
    - {then: '"A"'}
  unit: text

- name: stated_category
  title: The seismic design category stated is the site's
  cite: {clause: "11.6"}
  rests_on: secondary
  for: site
  inputs: [category_stated, design_category]
  when: given(category_stated)
  not_applicable: The design states no category of its own.
  check: >-
    lookup("seismic_categories.rank", category=design_category)
    <= lookup("seismic_categories.rank", category=category_stated)
  ratio: false
  because: The accelerations and the risk category give a more severe category.
  remedy: Correct site.seismic.design_category and the drawings, or show the exception that is used.

- name: procedure
  title: Procedure of seismic analysis
  cite: {clause: "12.8.1"}
  rests_on: secondary
  for: site
  inputs: [S_DS]
  when: given(S_DS)
  value: '"equivalent lateral force"'
  unit: text

- name: C_s_least
  title: Least seismic response coefficient
  cite: {clause: "12.8.1.1", equation: "12.8-5"}
  rests_on: secondary
  for: site
  inputs: [S_1, S_DS, I_e, R]
  value:
    - when: given(S_1) and S_1 >= 0.6
      then: max(0.044 * S_DS * I_e, 0.01, 0.5 * S_1 / (R / I_e))
      cite: {clause: "12.8.1.1", equation: "12.8-6"}
    - then: max(0.044 * S_DS * I_e, 0.01)
  unit: number

- name: C_s
  title: Seismic response coefficient
  cite: {clause: "12.8.1.1", equation: "12.8-2"}
  rests_on: secondary
  for: site
  inputs: [S_DS, R, I_e, C_s_least]
  value: max(S_DS / (R / I_e), C_s_least)
  unit: number
  note: No reduction is taken for a long period.

- name: stated_seismic
  title: The seismic response coefficient stated is no less than the site's
  cite: {clause: "12.8.1.1"}
  rests_on: secondary
  for: site
  inputs: [C_s_stated, C_s]
  when: given(C_s_stated)
  not_applicable: The design states no coefficient of its own.
  check: C_s <= C_s_stated
  ratio: false
  remedy: Raise site.seismic.C_s, and the base shear on the drawings.

- name: response_coefficient
  title: R is within the range of the systems that are built of wood
  cite: {clause: "12.2.1", table: "12.2-1"}
  rests_on: unconfirmed
  for: site
  inputs: [R]
  when: given(R)
  not_applicable: No R is entered.
  check: R <= 7
  ratio: false
  because: No wood system has so high an R.
  remedy: Take R from Table 12.2-1 for the system that is built.

- name: seismic_system
  title: The seismic system is the one that R stands for
  cite: {clause: "12.2.1"}
  rests_on: secondary
  for: site
  inputs: [R]
  when: given(R)
  not_applicable: No R is entered.
  evidence: >-
    The drawings must show a system that has this R and C_d, is allowed in this design category at this height, and has
    no irregularity that bars the equivalent lateral force procedure.
  remedy: Name the sheet that shows the system.

- name: rho_default
  title: Redundancy factor where redundancy is not shown
  cite: {clause: "12.3.4"}
  rests_on: secondary
  for: site
  inputs: [S_1, S_D1, design_category]
  value:
    - {when: 'given(S_1) and given(S_D1) and design_category in ["A", "B", "C"]', then: 1}
    - {then: 1.3}
  unit: number

- name: rho
  title: Redundancy factor
  cite: {clause: "12.3.4"}
  rests_on: secondary
  for: site
  inputs: [rho_stated, rho_default]
  value:
    - {when: given(rho_stated), then: "max(1, rho_stated)"}
    - {then: rho_default}
  unit: number

- name: redundancy
  title: The lower redundancy factor is justified
  cite: {clause: "12.3.4"}
  rests_on: secondary
  for: site
  inputs: [rho_stated, rho, rho_default]
  when: given(rho_stated) and rho < rho_default
  not_applicable: The redundancy factor is not lowered.
  evidence: A calculation must show that each story meets a condition of 12.3.4.2.
  remedy: Submit the calculation, or remove `rho`.

- name: p_seismic
  title: Snow counted in the seismic weight
  cite: {clause: "12.7.2"}
  rests_on: secondary
  for: site
  inputs: [p_f]
  value:
    - {when: p_f > 30 psf, then: 0.2 * p_f}
    - {then: 0 psf}
  unit: psf

- name: drift_ratio
  title: Allowable seismic drift over story height
  cite: {clause: "12.12.1", table: "12.12-1"}
  rests_on: secondary
  for: site
  inputs: [risk_category]
  value: lookup("seismic_drift_limits.ratio", risk_category=risk_category)
  unit: number

- name: seismic_level
  title: Factor from strength-level seismic load to the design's load level
  cite: {clause: "2.4.5"}
  rests_on: secondary
  for: site
  inputs: [load_level]
  value:
    - when: load_level == "asd"
      then: lookup("level_factors.E", load_level="strength")
    - {then: 1}
  unit: number

- name: T_a
  title: Approximate period
  cite: {clause: "12.8.2.1", equation: "12.8-7"}
  rests_on: secondary
  for: site.described
  inputs: [h_eave, h_rise]
  value: 0.02 * ((h_eave + h_rise / 2) / 1 ft)**0.75 * 1 sec
  unit: sec

- name: k_dist
  title: Exponent of the vertical distribution
  cite: {clause: "12.8.2.1"}
  rests_on: secondary
  for: site.described
  inputs: [T_a]
  value: max(1, min(2, 1 + (T_a - 0.5 sec) / 2 sec))
  unit: number

- name: k_vertical
  title: Vertical reaction for each unit of reaction along the load
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.action
  inputs: [is_normal, beam.is_tilted, beam.theta, beam.use, beam.psi]
  value:
    - {when: not is_normal, then: 1}
    - when: not beam.is_tilted
      then: 1 / cos(beam.theta)
      note: Either support is taken as a level seat that resists no horizontal force, which gives the greater reaction.
    - {when: beam.use == "girt", then: 0}
    - {then: cos(beam.psi)}
  unit: number

- name: R
  title: Greatest vertical reaction of each support
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.action
  inputs: [beam.is_plain, beam.is_paired, k_vertical, w, beam.L, analysis]
  value:
    - when: beam.is_paired and beam.is_plain
      then: "[k_vertical * w * beam.L]"
      note: A ridge board holds nothing up, so the eave takes the whole load.
    - when: beam.is_paired
      then: "[beam_greatest_total(beam_combined([analysis], [k_vertical]))]"
      note: A ridge board holds nothing up, so the eave takes the whole load.
    - when: beam.is_plain
      then: "[k_vertical * w * beam.L / 2, k_vertical * w * beam.L / 2]"
    - then: beam_greatest_reactions(beam_combined([analysis], [k_vertical]))
  unit: list of lbf

- name: R_min
  title: Least vertical reaction of each support
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.action
  inputs: [type, beam.is_plain, R, beam.is_paired, analysis]
  when: type in ["live", "roof_live", "snow"]
  value:
    - {when: beam.is_plain, then: R}
    - {when: beam.is_paired, then: "[beam_least_total(analysis)]"}
    - then: beam_least_reactions(analysis)
  unit: list of lbf

- name: R_D
  title: Dead reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [dead.type, dead.R, number]
  value: item(dead.R, number) if given(dead.type) else 0
  unit: lbf

- name: R_L
  title: Greatest live reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [live.type, live.R, number]
  value: item(live.R, number) if given(live.type) else 0
  unit: lbf

- name: R_L_min
  title: Least live reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [live.type, live.R_min, number]
  value: min(item(live.R_min, number), 0) if given(live.type) else 0
  unit: lbf

- name: R_Lr
  title: Greatest roof live reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [roof_live.type, roof_live.R, number]
  value: item(roof_live.R, number) if given(roof_live.type) else 0
  unit: lbf

- name: R_Lr_min
  title: Least roof live reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [roof_live.type, roof_live.R_min, number]
  value: min(item(roof_live.R_min, number), 0) if given(roof_live.type) else 0
  unit: lbf

- name: R_S
  title: Greatest snow reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [snow.type, snow.R, number]
  value: item(snow.R, number) if given(snow.type) else 0
  unit: lbf

- name: R_S_min
  title: Least snow reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [snow.type, snow.R_min, number]
  value: min(item(snow.R_min, number), 0) if given(snow.type) else 0
  unit: lbf

- name: R_W
  title: Wind reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [wind.type, wind.R, number]
  value: item(wind.R, number) if given(wind.type) else 0
  unit: lbf

- name: R_Wu
  title: Reaction from wind uplift
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [wind_uplift.type, wind_uplift.R, number]
  value: item(wind_uplift.R, number) if given(wind_uplift.type) else 0
  unit: lbf

- name: R_E
  title: Seismic reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [seismic.type, seismic.R, number]
  value: item(seismic.R, number) if given(seismic.type) else 0
  unit: lbf

- name: R
  title: Greatest reaction in this combination
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [beam.is_plain, beam.is_paired, beam.w, beam.L, beam.theta, beam.analysis, number]
  value:
    - {when: beam.is_paired and beam.is_plain, then: beam.w * beam.L / cos(beam.theta)}
    - when: beam.is_paired
      then: beam_greatest_total(beam.analysis) / cos(beam.theta)
    - {when: beam.is_plain, then: beam.w * beam.L / (2 * cos(beam.theta))}
    - then: item(beam_greatest_reactions(beam.analysis), number) / cos(beam.theta)
  unit: lbf

- name: R_min
  title: Least reaction in this combination
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [beam.is_plain, beam.is_paired, beam.analysis, number, beam.theta]
  when: not beam.is_plain
  value:
    - when: beam.is_paired
      then: beam_least_total(beam.analysis) / cos(beam.theta)
    - then: item(beam_least_reactions(beam.analysis), number) / cos(beam.theta)
  unit: lbf

- name: theta_row
  title: Slope along which the reaction repeats
  cite: {clause: beam reactions}
  rests_on: source
  for: reaction
  inputs: []
  value: 0
  unit: deg

- name: theta_row
  title: Slope along which the reaction repeats
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [beam.is_tilted, beam.use, beam.psi]
  replaces: Statics
  when: beam.is_tilted and beam.use == "purlin"
  value: beam.psi
  unit: deg

- name: R_least
  title: Least reaction of any support
  cite: {clause: beam reactions}
  rests_on: source
  for: beam
  inputs: [is_plain, supports.R, supports.R_min]
  value:
    - {when: is_plain, then: min(supports.R)}
    - {then: min(supports.R_min)}
  unit: lbf

- name: x
  title: Place along the member
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.support
  inputs: [beam.is_plain, beam.x_supports, number]
  when: not beam.is_plain
  value: item(beam.x_supports, number)
  unit: ft

- name: R_D
  title: Dead reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.truss_support
  inputs: [D_given]
  value: D_given
  unit: lbf

- name: R_L
  title: Live reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.truss_support
  inputs: [L_given]
  value: L_given if given(L_given) else 0
  unit: lbf

- name: R_L_min
  title: Least live reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.truss_support
  inputs: []
  value: 0
  unit: lbf

- name: R_Lr
  title: Roof live reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.truss_support
  inputs: [Lr_given]
  value: Lr_given if given(Lr_given) else 0
  unit: lbf

- name: R_Lr_min
  title: Least roof live reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.truss_support
  inputs: []
  value: 0
  unit: lbf

- name: R_S
  title: Snow reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.truss_support
  inputs: [S_given]
  value: S_given if given(S_given) else 0
  unit: lbf

- name: R_S_min
  title: Least snow reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.truss_support
  inputs: []
  value: 0
  unit: lbf

- name: R_W
  title: Wind reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.truss_support
  inputs: [W_given]
  value: W_given if given(W_given) else 0
  unit: lbf

- name: R_Wu
  title: Reaction from wind uplift
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.truss_support
  inputs: [Wu_given]
  value: -abs(Wu_given) if given(Wu_given) else 0
  unit: lbf

- name: R_E
  title: Seismic reaction
  cite: {clause: beam reactions}
  rests_on: source
  for: beam.truss_support
  inputs: [E_given]
  value: E_given if given(E_given) else 0
  unit: lbf

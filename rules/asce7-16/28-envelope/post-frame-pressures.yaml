- all_rules: {rests_on: secondary}

- name: load_combinations
  title: The design's own combinations do not reach this building
  cite: {clause: "2.4.1"}
  for: post_frame.sited
  inputs: [own_combinations, from_site]
  when: from_site and given(own_combinations)
  not_applicable: The design states no combinations, or the building has load cases of its own.
  check: not given(own_combinations)
  if_not: review
  because: >-
    They are for loads as given. The frames, walls and diaphragms take their loads from the site, and are checked in
    all the standard's combinations instead.
  remedy: Remove `combinations`, or enter the building's own under load_cases.

- name: k_D
  title: Factor on dead load, with the vertical seismic effect
  cite: {clause: "12.4.2"}
  for: post_frame.sited
  inputs: [gamma_E, gamma_D, site.S_DS]
  value:
    - {when: gamma_E == 0, then: gamma_D}
    - {when: gamma_D < 1, then: gamma_D - gamma_E * 0.2 * site.S_DS}
    - {then: gamma_D + gamma_E * 0.2 * site.S_DS}
  unit: number

- name: k_E
  title: Horizontal seismic load per unit weight
  cite: {clause: "12.4.2"}
  for: post_frame.sited
  inputs: [pattern, gamma_E, site.rho, site.C_s]
  when: pattern == "seismic"
  value: gamma_E * site.rho * site.C_s
  unit: number

- name: q_case
  title: Velocity pressure in the combination
  cite: {clause: "2.4.1"}
  for: post_frame.sited
  inputs: [pattern, gamma_W, q_h]
  when: pattern in ["across", "along"]
  requires: [low_rise, envelope_shape]
  value: gamma_W * q_h
  unit: psf

- name: q_i
  title: Internal pressure
  cite: {clause: "26.13"}
  for: post_frame.sited
  inputs: [pattern, q_case, internal, site.GC_pi]
  when: pattern in ["across", "along"]
  value: q_case * internal * site.GC_pi
  unit: psf

- name: q_ww
  title: Net pressure on the windward wall
  cite: {clause: "28.3.1"}
  for: post_frame.sited
  inputs: [pattern, q_case, GC_1, q_i, gamma_W, p_wall_min, k_E, p_wall_given, GC_1B, site_case]
  when: site_case
  replaces: EP484
  value:
    - {when: pattern == "across", then: q_case * GC_1 - q_i}
    - {when: pattern == "along", then: q_case * GC_1B - q_i}
    - {when: pattern == "minimum", then: gamma_W * p_wall_min, cite: {clause: "28.3.4"}}
    - {when: pattern == "seismic", then: k_E * p_wall_given, cite: {clause: "12.8.1"}}
    - {then: 0 psf}
  unit: psf

- name: q_lw
  title: Net pressure on the leeward wall
  cite: {clause: "28.3.1"}
  for: post_frame.sited
  inputs: [pattern, q_case, GC_4, q_i, k_E, p_wall_given, GC_4B, site_case]
  when: site_case
  replaces: EP484
  value:
    - {when: pattern == "across", then: q_case * GC_4 - q_i}
    - {when: pattern == "along", then: q_case * GC_4B - q_i}
    - {when: pattern == "seismic", then: -k_E * p_wall_given, cite: {clause: "12.8.1"}}
    - {then: 0 psf}
  unit: psf

- name: q_<s>r
  title: Net pressure on the <side> roof
  variants: [{s: w, zone: 2, side: windward}, {s: l, zone: 3, side: leeward}]
  cite: {clause: "28.3.1"}
  for: post_frame.sited
  inputs: [pattern, q_case, GC_<zone>, q_i, GC_<zone>B, site_case]
  when: site_case
  replaces: EP484
  value:
    - {when: pattern == "across", then: q_case * GC_<zone> - q_i}
    - {when: pattern == "along", then: q_case * GC_<zone>B - q_i}
    - {then: 0 psf}
  unit: psf

- name: q_<s>wE
  title: Net pressure on the <side> wall in the end zone
  variants: [{s: w, zone: 1, side: windward}, {s: l, zone: 4, side: leeward}]
  cite: {clause: "28.3.1"}
  for: post_frame.sited
  inputs: [pattern, q_case, GC_<zone>E, q_i, q_<s>w, GC_<zone>EB]
  value:
    - {when: pattern == "across", then: q_case * GC_<zone>E - q_i}
    - {when: pattern == "along", then: q_case * GC_<zone>EB - q_i}
    - {then: q_<s>w}
  unit: psf

- name: q_<s>rE
  title: Net pressure on the <side> roof in the end zone
  variants: [{s: w, zone: 2, side: windward}, {s: l, zone: 3, side: leeward}]
  cite: {clause: "28.3.1"}
  for: post_frame.sited
  inputs: [pattern, q_case, GC_<zone>E, q_i, GC_<zone>EB]
  value:
    - {when: pattern == "across", then: q_case * GC_<zone>E - q_i}
    - {when: pattern == "along", then: q_case * GC_<zone>EB - q_i}
    - {then: 0 psf}
  unit: psf

- name: w_H
  title: Horizontal load on the roof per unit length
  cite: {clause: "28.3.1"}
  for: post_frame.sited
  inputs: [pattern, gamma_W, w_roof, h_rise, q_wr, q_lr, p_roof_min, k_E, w_seismic]
  value:
    - {when: pattern == "across", then: gamma_W * w_roof}
    - {when: pattern == "along", then: h_rise * (q_wr - q_lr)}
    - {when: pattern == "minimum", then: gamma_W * p_roof_min * h_rise, cite: {clause: "28.3.4"}}
    - {when: pattern == "seismic", then: k_E * w_seismic, cite: {clause: "12.8.1"}}
    - {then: 0 plf}
  unit: plf

- name: w_HE
  title: Horizontal load on the roof per unit length, in the end zone
  cite: {clause: "28.3.1"}
  for: post_frame.sited
  inputs: [pattern, gamma_W, w_roofE, h_rise, q_wrE, q_lrE, w_H]
  value:
    - {when: pattern == "across", then: gamma_W * w_roofE}
    - {when: pattern == "along", then: h_rise * (q_wrE - q_lrE)}
    - {then: w_H}
  unit: plf

- name: q_soffit
  title: Pressure under the windward overhang
  cite: {clause: "28.3.3"}
  for: post_frame.sited
  inputs: [pattern, q_case]
  when: pattern in ["across", "along"]
  value:
    - {when: pattern == "across", then: 0.7 * q_case}
    - {then: 0 psf}
  unit: psf

- name: x_strips<E>
  title: Edges of the strips of wind on a truss, from the windward eave<end>
  variants: [{E: "", end: ""}, {E: E, end: ", in the end zone"}]
  cite: {clause: "28.3.1"}
  for: post_frame.sited
  inputs: [pattern, wind_from, o, x_2<E>, W]
  when: pattern in ["across", "along"]
  value:
    - when: wind_from == "left"
      then: '[-o, 0 ft, x_2<E> if pattern == "across" else W / 2, W, W + o]'
    - then: '[W + o, W, W - x_2<E> if pattern == "across" else W / 2, 0 ft, -o]'
  unit: list of ft
  note: Measured from the left sidewall.

- name: q_strips<E>
  title: Net pressure on each strip<end>
  variants: [{E: "", end: ""}, {E: E, end: ", in the end zone"}]
  cite: {clause: "28.3.1"}
  for: post_frame.sited
  inputs: [pattern, q_wr<E>, q_i, q_soffit, q_lr<E>]
  when: pattern in ["across", "along"]
  value: '[q_wr<E> + q_i - q_soffit, q_wr<E>, q_lr<E>, q_lr<E> + q_i]'
  unit: list of psf
  note: Internal pressure does not reach the overhangs.

- name: q_rake
  title: Pressure under the overhang of a gable
  cite: {clause: "28.3.3"}
  for: post_frame.sited
  inputs: [g, pattern, q_case]
  when: g > 0
  value:
    - {when: pattern == "along", then: 0.7 * q_case, note: Either gable may be the windward one.}
    - {then: 0 psf}
  unit: psf

- name: q_stripsG
  title: Net pressure on each strip, beyond the gable
  cite: {clause: "28.3.3"}
  for: post_frame.sited
  inputs: [g, pattern, q_wrE, q_i, q_rake, q_soffit, q_lrE]
  when: g > 0 and pattern in ["across", "along"]
  value: '[q_wrE + q_i - q_rake - q_soffit, q_wrE + q_i - q_rake, q_lrE + q_i - q_rake, q_lrE + q_i - q_rake]'
  unit: list of psf

- name: V_along
  title: Load along the ridge that reaches the roof
  cite: {clause: "28.3.1"}
  for: post_frame.sited
  inputs: [pattern, gamma_W, F_along, w_along, h_eave, F_along_min, w_along_min, k_E, W_seismic]
  value:
    - {when: pattern == "along", then: gamma_W * (F_along + w_along * h_eave / 2)}
    - {when: pattern == "minimum", then: gamma_W * (F_along_min + w_along_min * h_eave / 2), cite: {clause: "28.3.4"}}
    - {when: pattern == "seismic", then: k_E * W_seismic, cite: {clause: "12.8.1"}}
    - {then: 0 lbf}
  unit: lbf
  note: From the gables and the upper half of the endwalls.

- name: e_i
  title: Part of the tributary width that takes end-zone pressure
  cite: {clause: "28.3.1"}
  for: post_frame.sited_line
  inputs: [building.pattern, s_end]
  value: s_end if building.pattern in ["across", "along"] else 0 ft
  unit: ft

- all_rules: {for: beam_axial, rests_on: source}

- name: P_steady
  title: Axial force from dead, live and snow load, compression positive
  cite: {clause: beam loads}
  inputs: [gamma_D, gamma_Ev, P_D, gamma_L, P_L, gamma_Lr, P_Lr, gamma_S, P_S]
  value: (gamma_D + (gamma_Ev if given(gamma_Ev) else 0)) * P_D + gamma_L * P_L + gamma_Lr * P_Lr + gamma_S * P_S
  unit: lbf

- name: P_wind<which>
  title: <What> axial force from wind
  variants:
    - {which: "", What: Greatest, pick: max, sign: ""}
    - {which: _least, What: Least, pick: min, sign: "-"}
  cite: {clause: beam loads}
  inputs: [gamma_W, P_W, gamma_Wu, P_Wu]
  value:
    - when: P_W == 0 lbf
      then: gamma_Wu * P_Wu + gamma_W * <pick>(P_Wu, 0 lbf)
      note: The storm that lifts the roof also blows on the member.
    - when: P_W * P_Wu < 0 lbf * 1 lbf
      then: gamma_W * P_W + gamma_Wu * (P_Wu + <pick>(P_W, 0 lbf))
      note: The two figures give the two directions.
    - then: gamma_Wu * P_Wu + max(gamma_W, gamma_Wu) * <sign>abs(P_W)
      note: The wind blows from either side, and also while it lifts the roof.
  unit: lbf

- name: N_<which>
  title: <What> force along the rafter from its thrust
  variants:
    - {which: most, What: Greatest, reactions: beam_greatest_reactions}
    - {which: least, What: Least, reactions: beam_least_reactions}
  cite: {clause: beam forces}
  inputs: [is_paired, is_plain, w, L, theta, analysis]
  value:
    - {when: not is_paired, then: 0}
    - when: is_plain
      then: w * L / (2 * sin(theta) * cos(theta))
      note: At mid-length, where the moment is greatest.
    - then: item(<reactions>(analysis), 2) / (sin(theta) * cos(theta))
  unit: lbf

- name: P
  title: Greatest axial force, compression positive
  cite: {clause: beam loads}
  inputs: [P_steady, P_wind, gamma_E, P_E, N_most]
  value: P_steady + P_wind + gamma_E * abs(P_E) + N_most
  unit: lbf

- name: P_least
  title: Least axial force, with wind and seismic load reversed
  cite: {clause: beam loads}
  inputs: [P_steady, P_wind_least, gamma_E, P_E, N_least]
  value: P_steady + P_wind_least - gamma_E * abs(P_E) + N_least
  unit: lbf

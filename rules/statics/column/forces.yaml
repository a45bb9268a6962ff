- name: W_self
  title: Weight added to the dead load
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [self_weight, w_self, H]
  value:
    - {when: self_weight == "add", then: w_self * H}
    - {then: 0 lbf}
  unit: lbf

- name: P_top
  title: Axial force at the top
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [axial.gamma, axial.F]
  value: sum(axial.gamma * axial.F)
  unit: lbf

- name: P
  title: Axial force at the base, compression positive
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [P_top, gamma_D, W_self]
  value: P_top + gamma_D * W_self
  unit: lbf

- name: P_least
  title: Least axial force, with live load on or off
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [axial.gamma, axial.F_least]
  value: sum(axial.gamma * axial.F_least)
  unit: lbf

- name: reverses
  title: A lateral earthquake load may add to another either way
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [uniform.action, points.action]
  value: >-
    (any(uniform.action == "seismic") or any(points.action == "seismic"))
    and (any(uniform.action not in ["wind", "seismic"]) or any(points.action not in ["wind", "seismic"]))
  unit: boolean

- name: gamma_back
  title: Factor on the load, with the earthquake reversed
  cite: {clause: column}
  rests_on: source
  for: column.load
  inputs: [column.reverses, action, gamma]
  when: column.reverses
  value: -gamma if action == "seismic" else gamma
  unit: number

- name: w_1
  title: Uniform load on the strong axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [loaded_strong, uniform.gamma, uniform.w, uniform.axis]
  when: loaded_strong
  value: sum(uniform.gamma * uniform.w, where=uniform.axis == "strong")
  unit: plf

- name: w_1_back
  title: Uniform load on the strong axis, with the earthquake reversed
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [reverses, loaded_strong, uniform.gamma_back, uniform.w, uniform.axis]
  when: reverses and loaded_strong
  value: sum(uniform.gamma_back * uniform.w, where=uniform.axis == "strong")
  unit: plf

- name: M_1
  title: Greatest moment from lateral loads on the strong axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [loaded_strong, ends, points.axis, w_1, H, points.at, points.gamma, points.F, reverses,
    w_1_back, points.gamma_back]
  value:
    - when: not loaded_strong
      then: 0 lbf*ft
    - when: reverses
      then: >-
        max(column_moment(H, w_1, each(points.at, where=points.axis == "strong"),
        each(points.gamma * points.F, where=points.axis == "strong"), ends == "cantilever"),
        column_moment(H, w_1_back, each(points.at, where=points.axis == "strong"),
        each(points.gamma_back * points.F, where=points.axis == "strong"), ends == "cantilever"))
    - when: ends == "pinned" and not any(points.axis == "strong")
      then: abs(w_1) * H**2 / 8
    - then: >-
        column_moment(H, w_1, each(points.at, where=points.axis == "strong"),
        each(points.gamma * points.F, where=points.axis == "strong"), ends == "cantilever")
  unit: lbf*ft

- name: V_1
  title: Greatest shear from lateral loads on the strong axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [loaded_strong, ends, points.axis, w_1, H, points.at, points.gamma, points.F, reverses,
    w_1_back, points.gamma_back]
  value:
    - when: not loaded_strong
      then: 0 lbf
    - when: reverses
      then: >-
        max(column_shear(H, w_1, each(points.at, where=points.axis == "strong"),
        each(points.gamma * points.F, where=points.axis == "strong"), ends == "cantilever"),
        column_shear(H, w_1_back, each(points.at, where=points.axis == "strong"),
        each(points.gamma_back * points.F, where=points.axis == "strong"), ends == "cantilever"))
    - when: ends == "pinned" and not any(points.axis == "strong")
      then: abs(w_1) * H / 2
    - then: >-
        column_shear(H, w_1, each(points.at, where=points.axis == "strong"),
        each(points.gamma * points.F, where=points.axis == "strong"), ends == "cantilever")
  unit: lbf

- name: M_e1
  title: Moment from eccentricity on the strong axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [e_1, P_top, P_least]
  when: given(e_1) and e_1 > 0
  value: max(abs(P_top), abs(P_least)) * e_1
  unit: lbf*ft

- name: M
  title: Design moment on the strong axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [M_e1, M_1]
  value:
    - when: given(M_e1)
      then: M_1 + M_e1
      note: The two greatest moments are added, wherever they occur and whichever way they turn.
    - then: M_1
  unit: lbf*ft

- name: V
  title: Design shear on the strong axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [M_e1, ends, V_1, H]
  value:
    - {when: given(M_e1) and ends == "pinned", then: V_1 + M_e1 / H}
    - {then: V_1}
  unit: lbf

- name: w_2
  title: Uniform load on the weak axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [loaded_weak, uniform.gamma, uniform.w, uniform.axis]
  when: loaded_weak
  value: sum(uniform.gamma * uniform.w, where=uniform.axis == "weak")
  unit: plf

- name: w_2_back
  title: Uniform load on the weak axis, with the earthquake reversed
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [reverses, loaded_weak, uniform.gamma_back, uniform.w, uniform.axis]
  when: reverses and loaded_weak
  value: sum(uniform.gamma_back * uniform.w, where=uniform.axis == "weak")
  unit: plf

- name: M_2
  title: Greatest moment from lateral loads on the weak axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [loaded_weak, ends, points.axis, w_2, H, points.at, points.gamma, points.F, reverses,
    w_2_back, points.gamma_back]
  value:
    - when: not loaded_weak
      then: 0 lbf*ft
    - when: reverses
      then: >-
        max(column_moment(H, w_2, each(points.at, where=points.axis == "weak"),
        each(points.gamma * points.F, where=points.axis == "weak"), ends == "cantilever"),
        column_moment(H, w_2_back, each(points.at, where=points.axis == "weak"),
        each(points.gamma_back * points.F, where=points.axis == "weak"), ends == "cantilever"))
    - when: ends == "pinned" and not any(points.axis == "weak")
      then: abs(w_2) * H**2 / 8
    - then: >-
        column_moment(H, w_2, each(points.at, where=points.axis == "weak"),
        each(points.gamma * points.F, where=points.axis == "weak"), ends == "cantilever")
  unit: lbf*ft

- name: V_2
  title: Greatest shear from lateral loads on the weak axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [loaded_weak, ends, points.axis, w_2, H, points.at, points.gamma, points.F, reverses,
    w_2_back, points.gamma_back]
  value:
    - when: not loaded_weak
      then: 0 lbf
    - when: reverses
      then: >-
        max(column_shear(H, w_2, each(points.at, where=points.axis == "weak"),
        each(points.gamma * points.F, where=points.axis == "weak"), ends == "cantilever"),
        column_shear(H, w_2_back, each(points.at, where=points.axis == "weak"),
        each(points.gamma_back * points.F, where=points.axis == "weak"), ends == "cantilever"))
    - when: ends == "pinned" and not any(points.axis == "weak")
      then: abs(w_2) * H / 2
    - then: >-
        column_shear(H, w_2, each(points.at, where=points.axis == "weak"),
        each(points.gamma * points.F, where=points.axis == "weak"), ends == "cantilever")
  unit: lbf

- name: M_e2
  title: Moment from eccentricity on the weak axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [e_2, P_top, P_least]
  when: given(e_2) and e_2 > 0
  value: max(abs(P_top), abs(P_least)) * e_2
  unit: lbf*ft

- name: M_y
  title: Design moment on the weak axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [bends_weak, M_e2, M_2]
  when: bends_weak
  value:
    - when: given(M_e2)
      then: M_2 + M_e2
      note: The two greatest moments are added, wherever they occur and whichever way they turn.
    - then: M_2
  unit: lbf*ft

- name: V_y
  title: Design shear on the weak axis
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [bends_weak, M_e2, ends, V_2, H]
  when: bends_weak
  value:
    - {when: given(M_e2) and ends == "pinned", then: V_2 + M_e2 / H}
    - {then: V_2}
  unit: lbf

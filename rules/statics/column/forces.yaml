- all_rules: {rests_on: source}

- name: W_self
  title: Weight added to the dead load
  cite: {clause: column}
  for: column
  inputs: [self_weight, w_self, H]
  value:
    - {when: self_weight == "add", then: w_self * H}
    - {then: 0 lbf}
  unit: lbf

- name: P_top
  title: Axial force at the top
  cite: {clause: column}
  for: column
  inputs: [axial.gamma, axial.F]
  value: sum(axial.gamma * axial.F)
  unit: lbf

- name: P
  title: Axial force at the base, compression positive
  cite: {clause: column}
  for: column
  inputs: [P_top, gamma_D, W_self]
  value: P_top + gamma_D * W_self
  unit: lbf

- name: P_least
  title: Least axial force, with live load on or off
  cite: {clause: column}
  for: column
  inputs: [axial.gamma, axial.F_least]
  value: sum(axial.gamma * axial.F_least)
  unit: lbf

- name: reverses
  title: A lateral wind or earthquake load may add to another either way
  cite: {clause: column}
  for: column
  inputs: [uniform.action, points.action]
  value: >-
    (any(uniform.action in ["wind", "seismic"]) or any(points.action in ["wind", "seismic"]))
    and (any(uniform.action not in ["wind", "seismic"]) or any(points.action not in ["wind", "seismic"]))
  unit: boolean

- name: gamma_back
  title: Factor on the load, with wind and earthquake reversed
  cite: {clause: column}
  for: column.load
  inputs: [column.reverses, action, gamma]
  when: column.reverses
  value: -gamma if action in ["wind", "seismic"] else gamma
  unit: number

- name: w_<n>
  title: Uniform load on the <axis> axis
  variants: [{n: 1, axis: strong}, {n: 2, axis: weak}]
  cite: {clause: column}
  for: column
  inputs: [loaded_<axis>, uniform.gamma, uniform.w, uniform.axis]
  when: loaded_<axis>
  value: sum(uniform.gamma * uniform.w, where=uniform.axis == "<axis>")
  unit: plf

- name: w_<n>_back
  title: Uniform load on the <axis> axis, with wind and earthquake reversed
  variants: [{n: 1, axis: strong}, {n: 2, axis: weak}]
  cite: {clause: column}
  for: column
  inputs: [reverses, loaded_<axis>, uniform.gamma_back, uniform.w, uniform.axis]
  when: reverses and loaded_<axis>
  value: sum(uniform.gamma_back * uniform.w, where=uniform.axis == "<axis>")
  unit: plf

- name: M_<n>
  title: Greatest moment from lateral loads on the <axis> axis
  variants: [{n: 1, axis: strong}, {n: 2, axis: weak}]
  cite: {clause: column}
  for: column
  inputs: [loaded_<axis>, ends, points.axis, w_<n>, H, points.at, points.gamma, points.F, reverses,
    w_<n>_back, points.gamma_back]
  value:
    - when: not loaded_<axis>
      then: 0 lbf*ft
    - when: reverses
      then: >-
        max(column_moment(H, w_<n>, each(points.at, where=points.axis == "<axis>"),
        each(points.gamma * points.F, where=points.axis == "<axis>"), ends == "cantilever"),
        column_moment(H, w_<n>_back, each(points.at, where=points.axis == "<axis>"),
        each(points.gamma_back * points.F, where=points.axis == "<axis>"), ends == "cantilever"))
    - when: ends == "pinned" and not any(points.axis == "<axis>")
      then: abs(w_<n>) * H**2 / 8
    - then: >-
        column_moment(H, w_<n>, each(points.at, where=points.axis == "<axis>"),
        each(points.gamma * points.F, where=points.axis == "<axis>"), ends == "cantilever")
  unit: lbf*ft

- name: V_<n>
  title: Greatest shear from lateral loads on the <axis> axis
  variants: [{n: 1, axis: strong}, {n: 2, axis: weak}]
  cite: {clause: column}
  for: column
  inputs: [loaded_<axis>, ends, points.axis, w_<n>, H, points.at, points.gamma, points.F, reverses,
    w_<n>_back, points.gamma_back]
  value:
    - when: not loaded_<axis>
      then: 0 lbf
    - when: reverses
      then: >-
        max(column_shear(H, w_<n>, each(points.at, where=points.axis == "<axis>"),
        each(points.gamma * points.F, where=points.axis == "<axis>"), ends == "cantilever"),
        column_shear(H, w_<n>_back, each(points.at, where=points.axis == "<axis>"),
        each(points.gamma_back * points.F, where=points.axis == "<axis>"), ends == "cantilever"))
    - when: ends == "pinned" and not any(points.axis == "<axis>")
      then: abs(w_<n>) * H / 2
    - then: >-
        column_shear(H, w_<n>, each(points.at, where=points.axis == "<axis>"),
        each(points.gamma * points.F, where=points.axis == "<axis>"), ends == "cantilever")
  unit: lbf

- name: M_e<n>
  title: Moment from eccentricity on the <what> axis
  variants: [{n: 1, what: strong}, {n: 2, what: weak}]
  cite: {clause: column}
  for: column
  inputs: [e_<n>, P_top, P_least]
  when: given(e_<n>) and e_<n> > 0
  value: max(abs(P_top), abs(P_least)) * e_<n>
  unit: lbf*ft

- name: M
  title: Design moment on the strong axis
  cite: {clause: column}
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
  for: column
  inputs: [M_e1, ends, V_1, H]
  value:
    - {when: given(M_e1) and ends == "pinned", then: V_1 + M_e1 / H}
    - {then: V_1}
  unit: lbf

- name: M_y
  title: Design moment on the weak axis
  cite: {clause: column}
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
  for: column
  inputs: [bends_weak, M_e2, ends, V_2, H]
  when: bends_weak
  value:
    - {when: given(M_e2) and ends == "pinned", then: V_2 + M_e2 / H}
    - {then: V_2}
  unit: lbf

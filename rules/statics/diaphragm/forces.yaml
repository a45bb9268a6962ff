- all_rules: {rests_on: source}

- name: w_wind
  title: Wind from the walls, parapet and roof
  cite: {clause: deep beam}
  for: diaphragm
  inputs: [by_pressure, p_wall, h_wall, h_upper, p_parapet, h_parapet, p_roof, h_roof]
  when: by_pressure
  value: >-
    p_wall * (h_wall + (h_upper if given(h_upper) else 0 ft)) / 2
    + (p_parapet * h_parapet * (1 + h_parapet / (2 * h_wall)) if given(p_parapet) or given(h_parapet) else 0 plf)
    + (p_roof * h_roof if given(p_roof) or given(h_roof) else 0 plf)
  unit: plf
  note: By moments about the foot of a wall that is pinned there and runs on into the parapet.

- name: w
  title: Design line load
  cite: {clause: deep beam}
  for: diaphragm
  inputs: [story_load.along.axis, gamma, story_load.w_diaphragm, by_pressure, load_type, w_wind, w_given]
  value:
    - {when: given(story_load.along.axis), then: gamma * story_load.w_diaphragm}
    - {when: by_pressure and load_type == "wind", then: gamma * w_wind}
    - {then: gamma * w_given}
  unit: plf

- name: M_<side>
  title: Moment of the <side> cantilever
  variants: [{side: left}, {side: right}]
  cite: {clause: deep beam}
  for: diaphragm
  inputs: [spans.cantilever, w, spans.L]
  when: any(spans.cantilever == "<side>")
  value: w * sum(spans.L, where=spans.cantilever == "<side>")**2 / 2
  unit: lbf*ft

- name: n_spans
  title: Number of spans between supports
  cite: {clause: deep beam}
  for: diaphragm
  inputs: [spans.i]
  value: max(spans.i)
  unit: number

- name: M_supports
  title: Moments at the supports
  cite: {clause: deep beam}
  for: diaphragm
  inputs: [n_spans, continuous, w, spans.L, spans.cantilever, M_left, M_right]
  when: n_spans >= 2 and continuous
  value: >-
    support_moments(w, each(spans.L, where=spans.cantilever == "none"),
    M_left if given(M_left) else 0 lbf*ft, M_right if given(M_right) else 0 lbf*ft)
  unit: list of lbf*ft

- name: M_1
  title: Moment at the left end
  cite: {clause: deep beam}
  for: diaphragm.span
  inputs: [cantilever, diaphragm.M_right, i, diaphragm.M_left, diaphragm.continuous, diaphragm.M_supports]
  value:
    - {when: cantilever == "right", then: diaphragm.M_right}
    - {when: i == 1 and given(diaphragm.M_left), then: diaphragm.M_left}
    - {when: i >= 2 and diaphragm.continuous, then: "item(diaphragm.M_supports, i)"}
    - {then: 0 lbf*ft}
  unit: lbf*ft

- name: M_2
  title: Moment at the right end
  cite: {clause: deep beam}
  for: diaphragm.span
  inputs:
    [cantilever, diaphragm.M_left, i, diaphragm.n_spans, diaphragm.M_right, diaphragm.continuous,
     diaphragm.M_supports]
  value:
    - {when: cantilever == "left", then: diaphragm.M_left}
    - {when: cantilever == "right", then: 0 lbf*ft}
    - {when: i == diaphragm.n_spans and given(diaphragm.M_right), then: diaphragm.M_right}
    - {when: i < diaphragm.n_spans and diaphragm.continuous, then: "item(diaphragm.M_supports, i + 1)"}
    - {then: 0 lbf*ft}
  unit: lbf*ft

- name: V_1
  title: Shear at the left end
  cite: {clause: deep beam}
  for: diaphragm.span
  inputs: [diaphragm.w, L, M_1, M_2]
  value: diaphragm.w * L / 2 + (M_1 - M_2) / L
  unit: lbf

- name: V_2
  title: Shear at the right end
  cite: {clause: deep beam}
  for: diaphragm.span
  inputs: [diaphragm.w, L, V_1]
  value: diaphragm.w * L - V_1
  unit: lbf

- name: V_simple
  title: Shear at the left end, with no continuity between spans
  cite: {clause: deep beam}
  for: diaphragm.span
  inputs: [cantilever, diaphragm.n_spans, V_1, diaphragm.w, L, i, M_1, M_2]
  value:
    - {when: cantilever != "none" or diaphragm.n_spans == 1, then: V_1}
    - then: >-
        diaphragm.w * L / 2 + ((M_1 if i == 1 else 0 lbf*ft) - (M_2 if i == diaphragm.n_spans else 0 lbf*ft)) / L
      note: A wood diaphragm deforms mostly in shear, so continuity may add to a force but never relieves one.
  unit: lbf

- name: M
  title: Greatest moment
  cite: {clause: deep beam}
  for: diaphragm.span
  inputs: [cantilever, diaphragm.n_spans, diaphragm.continuous, M_1, M_2, diaphragm.w, L, V_1, V_2]
  value:
    - when: cantilever == "none" and diaphragm.n_spans >= 2 and diaphragm.continuous
      then: >-
        max(abs(M_1), abs(M_2), diaphragm.w * L**2 / 8,
        V_1**2 / (2 * diaphragm.w) - M_1 if min(V_1, V_2) > 0 else M_1)
      note: No less than that of a simple span.
    - {when: "min(V_1, V_2) > 0", then: "max(abs(M_1), abs(M_2), V_1**2 / (2 * diaphragm.w) - M_1)"}
    - {then: "max(abs(M_1), abs(M_2))"}
  unit: lbf*ft

- name: V
  title: Greatest shear
  cite: {clause: deep beam}
  for: diaphragm
  inputs: [spans.V_1, spans.V_2, spans.V_simple, w, spans.L]
  value: max(max(abs(spans.V_1), abs(spans.V_2), abs(spans.V_simple), abs(w * spans.L - spans.V_simple)))
  unit: lbf

- name: M
  title: Greatest moment
  cite: {clause: deep beam}
  for: diaphragm
  inputs: [spans.M]
  value: max(spans.M)
  unit: lbf*ft

- name: V
  title: Greatest shear beside the opening
  cite: {clause: deep beam}
  for: diaphragm.opening
  inputs: [span.V_1, diaphragm.w, x, span.x_0, L, span.V_simple]
  value: >-
    max(abs(span.V_1 - diaphragm.w * (x - span.x_0 + L / 2)), abs(span.V_simple - diaphragm.w * (x - span.x_0 + L / 2)))
    + diaphragm.w * L / 2
  unit: lbf

- name: opening_depth
  title: Sheathing remains beside the opening
  cite: {clause: deep beam}
  for: diaphragm.opening
  inputs: [abreast.b, diaphragm.d]
  check: sum(abreast.b) < diaphragm.d
  ratio: false
  because: Openings take up the whole depth, so the diaphragm is cut in two.
  remedy: Narrow the openings, or support each piece as its own diaphragm.

- name: v
  title: Unit shear beside the opening
  cite: {clause: deep beam}
  for: diaphragm.opening
  inputs: [V, diaphragm.d, abreast.b]
  requires: [opening_depth]
  value: V / (diaphragm.d - sum(abreast.b))
  unit: plf
  note: Every opening that overlaps this one along the span is taken off the depth.

- name: T_corner
  title: Force at a corner of the opening
  cite: {clause: deep beam}
  for: diaphragm.opening
  inputs: [v, L]
  value: v * L / 2
  unit: lbf
  note: Each strip beside the opening bends about the middle of its length.

- name: w_diaphragm
  title: Greatest line load on the diaphragm of this block
  cite: {clause: deep beam}
  for: story.load
  inputs: [F, L, c, s_1, s_2]
  value: F / L * (1 + 6 * abs(c - (s_1 + s_2) / 2) / L)
  unit: plf

- name: d
  title: Distance between the chords
  cite: {clause: deep beam}
  for: diaphragm.chord
  inputs: [d_given, diaphragm.d]
  value:
    - {when: given(d_given), then: d_given}
    - {then: diaphragm.d}
  unit: ft

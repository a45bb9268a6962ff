# The concrete is not designed here. These find the footings that plain concrete could not be.
- all_rules: {rests_on: unconfirmed}

- name: l_reach
  title: Length over which a strip spreads one of a row of reactions
  cite: {clause: "1806.2"}
  for: foundation
  inputs: []
  value: 0
  unit: ft

- name: l_reach
  title: Length over which a strip spreads one of a row of reactions
  cite: {clause: "1806.2"}
  for: footing
  replaces: IBC
  inputs: [spread_most, spread]
  when: given(spread_most)
  value: spread if given(spread) else spread_most
  unit: ft

- name: a_plain
  title: Projection of the footing past what stands on it
  cite: {clause: "1809.8"}
  for: footing
  inputs: [type, B, diameter, L, b_stem, members.b, members.d]
  value: >-
    ((B if type == "strip" else diameter if given(diameter) else max(B, L))
    - (b_stem if given(b_stem) else min(min(members.b, members.d), default=3.5 in))) / 2
  unit: in
  note: With no stem or post, a plate 3.5 in wide is taken to stand on it.

- name: a_plain
  title: Projection of the footing past what stands on it
  cite: {clause: "1809.8"}
  for: embedded_post
  inputs: [has_vertical, D_footing, D_collar, diameter, side, b_post, d_post]
  when: has_vertical and (given(D_footing) or given(D_collar))
  value:
    - {when: given(D_footing) and given(D_collar), then: (D_footing - D_collar) / 2}
    - then: >-
        ((D_footing if given(D_footing) else D_collar)
        - (diameter if given(diameter) else side if given(side) else min(b_post, d_post))) / 2
  unit: in

- name: t_plain
  title: Thickness of the concrete that projects
  cite: {clause: "1809.8"}
  for: embedded_post
  inputs: [a_plain, D_footing, t_footing, t_collar]
  when: given(a_plain)
  value: t_footing if given(D_footing) else t_collar
  unit: in

- takes:
    - {name: t_plain, from: t, title: Thickness of the concrete that projects, unit: in}
  cite: {clause: "1809.8"}
  for: footing

- name: t_needed
  title: Thickness that plain concrete needs to bend over the projection
  cite: {clause: "1809.8"}
  for: foundation
  inputs: [a_plain, t_plain, P, A_base, q_allow, M_g, q]
  when: given(a_plain) and a_plain > t_plain
  value: 2 in + a_plain * sqrt(3 * 1.6 * max(P / A_base, q if given(q_allow) and given(M_g) and M_g > 0 else 0 psf) / 150 psi)
  unit: in
  note: >-
    A cantilever under 1.6 times the soil's pressure, with 2 in lost against the soil. 150 psi is the design stress in
    bending of plain 2,500 psi concrete.

- name: footing_strength
  title: A footing that projects far is strong enough
  cite: {clause: "1809.8"}
  for: foundation
  inputs: [t_needed, t_plain]
  when: given(t_needed) and t_plain < t_needed
  not_applicable: The footing projects no more than its thickness, or is thick enough as plain concrete.
  evidence: The footing is too thin for its projection as plain concrete. A calculation must show its reinforcement.
  remedy: Thicken the footing, or name the calculation of its reinforcement.

- name: post_fits
  title: The member fits on its footing
  cite: {standard: Practice, clause: whole building}
  for: footing
  inputs: [members.b, members.d, b_stem, B_least]
  when: count(members.b) > 0
  not_applicable: No post of this design stands on it.
  check: max(min(members.b, members.d)) <= (b_stem if given(b_stem) else B_least)
  ratio: false
  unit: in
  because: The post is wider than the concrete under it.
  remedy: Widen the concrete, or correct one of the sizes.

- name: slender_pier
  title: A pier that stands high above grade is designed
  cite: {clause: "1809.8"}
  for: footing
  inputs: [type, b_stem, t, h_stem, d]
  when: type == "pad" and given(b_stem) and t + h_stem - d > 3 * b_stem
  not_applicable: No pier stands more than three times its width above grade.
  evidence: The pier is too slender for plain concrete. A calculation must show its reinforcement and its stability.
  remedy: Widen the pier, or name the calculation.

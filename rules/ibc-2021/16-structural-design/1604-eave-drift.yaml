- all_rules: {rests_on: source}

- name: Delta_allow
  title: Allowable movement of the eave in wind
  cite: {clause: "1604.3.1", table: "1604.3"}
  for: post_frame.sited
  inputs: [wall_finish, h_eave]
  value: h_eave / lookup("deflection_limits.n", member="wall", finish=wall_finish, load="wind")
  unit: in
  note: The table limits the bending of a wall. Applying it to the lean of the posts is a judgement.

- name: eave_drift
  title: Drift of the eave in wind
  cite: {clause: "1604.3.1", table: "1604.3"}
  for: post_frame.sited
  inputs: [pattern, gamma_W, Delta_allow, lines.Delta_sway]
  when: pattern in ["across", "along"]
  not_applicable: The case has no wind by the envelope method.
  check: max(abs(lines.Delta_sway)) * 0.42 / gamma_W <= Delta_allow
  note: Under 0.42 of the strength-level wind.
  remedy: Stiffen the diaphragm or the endwalls, or add a shear wall.

- name: wall_deflection
  title: Deflection of the post between its base and its top
  cite: {clause: "1604.3.1", table: "1604.3"}
  for: post_frame.sited_wall_post
  inputs: [base, p_component, H, E_adj, I, building.wall_finish, s_wall]
  check: >-
    (1 / 185 if base == "fixed" else 5 / 384) * 0.42 * p_component * s_wall * H**4 / (E_adj * I)
    <= H / lookup("deflection_limits.n", member="wall", finish=building.wall_finish, load="wind")
  unit: in
  note: Under 0.42 of the strength-level wind on a component.
  remedy: Use a deeper or stiffer post, or set the posts closer.

- all_rules: {for: wall_line.segment, rests_on: unconfirmed}

- name: delta_wind
  title: Drift under 0.42 of the strength-level wind
  cite: {standard: Practice, clause: wind drift}
  inputs: [line.load_type, restrained, delta, Delta_a, line.h, b_d, line.gamma_V, line.load_level]
  when: line.load_type == "wind" and restrained and known(Delta_a)
  value: >-
    (delta if known(delta) else line.h * Delta_a / b_d) / line.gamma_V
    * 0.42 / (1 if line.load_level == "strength" else lookup("level_factors.W", load_level="strength"))
  note: Where the whole deflection is not known, only the stretch of the hold-down is counted.
  unit: in

- name: wind_drift
  title: The building tolerates the drift of the wall in wind
  cite: {standard: Practice, clause: wind drift}
  for: wall_line
  inputs: [segments.delta_wind, h]
  when: max(segments.delta_wind, where=given(segments.delta_wind), default=0 in) > h / 120
  not_applicable: The load is seismic, or the wall is not known to lean more than 1/120 of its height.
  evidence: >-
    The wall leans more than 1/120 of its height in a service wind. A calculation must show that the building stays
    stable and that its finishes and glazing tolerate this.
  remedy: Use stiffer hold-downs, closer nailing or longer segments, or name the calculation.

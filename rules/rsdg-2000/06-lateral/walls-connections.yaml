- all_rules: {rests_on: source}

- name: eta
  title: Fraction of the capacity for which connections are designed
  cite: {clause: "6.5.2.4"}
  for: wall_line.segment
  inputs: [line.load_type, line.method, line.V, line.V_cap, F_cap, V_i]
  value:
    - when: line.load_type == "seismic"
      then: 1
      note: Against an earthquake a connection must match the wall, whatever the load (Example 6.1).
    - {when: line.method == "perforated", then: "min(1, line.V / line.V_cap)"}
    - {when: F_cap == 0 lbf, then: 0}
    - then: min(1, V_i / F_cap)
      note: Against wind a connection may be designed for the segment's share of the load (Example 6.1).
  unit: number

- name: d
  title: Width of the segment that resists overturning
  cite: {clause: "6.5.2.4"}
  for: wall_line.segment
  inputs: [restrained, b]
  when: restrained
  value: min(b, 4 ft)
  unit: ft

- name: x
  title: Lever arm of the hold-down
  cite: {clause: "6.5.2.4"}
  for: wall_line.segment
  inputs: [restrained, line.strapped, e, d]
  when: restrained
  value:
    - {when: line.strapped and not given(e), then: d}
    - {when: e < d, then: d - e}
  unit: ft

- name: T_cap
  title: Chord force at the segment's capacity
  cite: {clause: "6.5.2.4", equation: "6.5-7c"}
  for: wall_line.segment
  inputs: [restrained, d, x, F_s_adj, line.h]
  when: restrained
  value: d / x * F_s_adj * line.h
  unit: lbf

- name: T_o
  title: Chord force from overturning
  cite: {clause: "6.5.2.4"}
  for: wall_line.segment
  inputs: [restrained, eta, T_cap]
  when: restrained
  value: eta * T_cap
  unit: lbf

- name: T_other
  title: Tension from above, less the relief from dead load
  cite: {clause: "6.5.2.4", equation: "6.5-7a"}
  for: wall_line.segment
  inputs: [restrained, line.t_above, d, x, line.w_relief]
  when: restrained
  value: (line.t_above if given(line.t_above) else 0 lbf) - d / x * line.w_relief * d / 2
  unit: lbf

- name: T
  title: Tension on the hold-down
  cite: {clause: "6.5.2.4", equation: "6.5-7a"}
  for: wall_line.segment
  inputs: [restrained, T_o, T_other]
  when: restrained
  value: max(0 lbf, T_o + T_other)
  unit: lbf

- name: C
  title: Compression in the chord
  cite: {clause: "6.5.2.4", equation: "6.5-7b"}
  for: wall_line.segment
  inputs: [restrained, T_o, d, x, line.gamma_D_max, line.q_wall, line.h, line.w_dead, line.c_above]
  when: restrained
  value: >-
    T_o + d / x * line.gamma_D_max * (line.q_wall * line.h + line.w_dead) * d / 2 + (line.c_above if given(line.c_above)
    else 0 lbf)
  unit: lbf

- name: hold_down
  title: Hold-down at the restrained end
  cite: {clause: "6.5.2.2"}
  for: wall_line.segment
  inputs: [restrained, T_allow, line.strapped, T]
  when: restrained and (given(T_allow) or not line.strapped)
  not_applicable: The segment is inside a perforated wall, or stud straps restrain it.
  check: T <= T_allow
  remedy: Use a stronger hold-down, or move it nearer the end of the segment.

- name: hold_down_at_capacity
  title: The hold-down can develop the segment's wind capacity
  cite: {clause: "6.5.2.4", equation: "6.5-7a"}
  for: wall_line.segment
  inputs: [restrained, T_allow, line.load_type, for_wind_load, T_cap, T_other]
  when: restrained and given(T_allow) and line.load_type == "wind" and not for_wind_load
  not_applicable: The hold-down is stated to be sized for the wind load, or the check of the hold-down covers it.
  check: max(0 lbf, T_cap + T_other) <= T_allow
  remedy: Use a stronger hold-down, or claim the reduction of Example 6.1 with `for_wind_load`.

- name: w_straps
  title: Net wind uplift that the stud straps carry
  cite: {clause: "6.5.2.2"}
  for: wall_line
  inputs: [strapped, w_up, w_ties, gamma_D, q_wall, h]
  when: strapped
  value:
    - {when: given(w_up) and not given(w_ties), then: "max(0 plf, w_up - gamma_D * q_wall * h)"}
    - {then: 0 plf}
  unit: plf

- name: T_stud
  title: Tension on a stud strap
  cite: {clause: "6.5.2.2"}
  for: wall_line
  inputs: [strapped, F_s_adj, w_straps, s_stud, t_above]
  when: strapped
  value: (F_s_adj + w_straps) * s_stud + (t_above if given(t_above) else 0 lbf)
  unit: lbf

- name: stud_straps
  title: Stud straps in place of hold-downs
  cite: {clause: "6.5.2.2"}
  for: wall_line
  inputs: [strapped, T_stud, T_strap]
  when: strapped
  not_applicable: The wall is not restrained by stud straps.
  check: T_stud <= T_strap
  remedy: Use stronger straps, or hold-downs at the ends.

- name: jamb_straps
  title: Straps beside the widest opening
  cite: {clause: "6.5.2.2"}
  for: wall_line
  inputs: [strapped, openings.b, w_straps, T_stud, s_stud, T_jamb, T_strap]
  when: strapped and count(openings.b) > 0 and w_straps > 0 plf
  not_applicable: No stud strap carries the uplift over an opening.
  check: T_stud + w_straps * max(0 ft, max(openings.b) - s_stud) / 2 <= (T_jamb if given(T_jamb) else T_strap)
  remedy: Use more or larger straps beside the openings, and state them as jamb_straps.
  unit: lbf

- name: usual_base
  title: The base has at least the usual bolts or nails
  cite: {clause: "6.5.2.2"}
  for: wall_line
  inputs: [D_bolt, D_base_nail, s_base]
  when: given(D_bolt) or given(D_base_nail)
  value:
    - {when: given(D_bolt), then: D_bolt >= 0.5 in and s_base <= 6 ft}
    - {then: D_base_nail >= 0.131 in and s_base <= 24 in}
  unit: boolean

- name: v_base_allow
  title: Design shear capacity of the base connection
  cite: {clause: "6.5.2.5"}
  for: wall_line
  inputs: [segments.b, base_joint.role, base_joint.v_allow, v_base_given, usual_base, C_design]
  when: count(segments.b) > 0
  value:
    - {when: given(base_joint.role), then: base_joint.v_allow}
    - when: not given(v_base_given) and given(usual_base) and usual_base
      then: 800 plf * C_design
      cite: {clause: "6.5.2.2"}
    - {then: v_base_given}
  unit: plf

- name: v_cap
  title: Base shear at the wall's capacity
  cite: {clause: "6.5.2.5"}
  for: wall_line.plate
  inputs: [line.method, segments.F_cap, pieces.b, unbroken, line.V_cap, line.L_psw, line.F_s_adj]
  value:
    - {when: line.method == "segmented", then: sum(segments.F_cap) / sum(pieces.b)}
    - {when: unbroken, then: line.V_cap / line.L_psw}
    - {then: line.F_s_adj, note: "The bottom plate is broken, so it cannot spread the shear."}
  unit: plf

- name: base_shear
  title: Shear connection of the bottom plate
  cite: {clause: "6.5.2.5"}
  for: wall_line.plate
  inputs: [segments.eta, v_cap, line.v_base_allow]
  check: max(segments.eta) * v_cap <= line.v_base_allow
  remedy: Space the anchor bolts or nails more closely.
  unit: plf

- takes:
    - {name: N_design, from: N_max, title: Design force in the collector, unit: lbf}
  cite: {clause: "6.5.2.5"}
  for: wall_line

- name: collector_splice
  title: Top plate splices as a collector
  cite: {clause: "6.5.2.5"}
  for: wall_line
  inputs: [method, spliced, pieces.b, N_design, N_splice]
  when: method == "segmented" and spliced and count(pieces.b) >= 2
  not_applicable: The wall is perforated or solid, or its top plate is in one piece.
  check: N_design <= N_splice
  remedy: Put more nails or a strap across each splice.

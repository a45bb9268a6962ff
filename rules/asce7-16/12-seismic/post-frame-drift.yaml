- name: seismic_drift
  title: Seismic drift of the eave
  cite: {clause: "12.12.1"}
  rests_on: secondary
  for: post_frame.sited
  inputs: [pattern, site.C_d, gamma_E, site.rho, site.I_e, site.drift_ratio, h_eave, lines.Delta_sway]
  when: pattern == "seismic"
  not_applicable: The case has no seismic load.
  check: site.C_d * max(abs(lines.Delta_sway)) / (gamma_E * site.rho * site.I_e) <= site.drift_ratio * h_eave
  unit: in
  note: The movement at strength level, amplified by Equation 12.8-15.
  remedy: Stiffen the diaphragm or the endwalls, or add a shear wall.

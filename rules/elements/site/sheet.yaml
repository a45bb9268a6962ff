- for: site
  limits: [wall_cladding, roof_cladding, uplift_cladding]
  sections:
    - title: Design data
      design_data: true
      drawings: all
    - title: Building
      of: [site.described]
      facts: [B_roof, L_roof, h_eave, roof_shape, theta_roof]
      design_data: true
    - title: Calculation
      of: [site, site.described]
      equations: [p_f, p_s, K_h, q_h, C_s]
    - title: Checks
      other_checks: true

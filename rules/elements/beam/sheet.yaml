- for: beam
  size: {size: "{}", b_given: "{}", d_given: " x {}", spacing: " at {}"}
  span: {spans: "{}"}
  alike: [use, species, grade]
  stiffness: [deflection_live, deflection_total, cantilever_deflection, vibration]
  limits: [beam_slenderness]
  sections:
    - title: Member
      facts: [species, grade, size, spans, a_left, a_right, spacing, theta, service, top_bracing, bottom_bracing,
              b, d, S, I]
      drawings: all
    - title: Loads
      of: [beam.load]
      columns: {q: Area load, q_site: From the site, demand.q_site: From the site, width: Width, w: Line load, P: Point load, x_start: From, x_end: To}
    - title: Checks
      of: [beam, beam.cantilever]
      other_checks: true
    - title: Vertical reactions, before load factors
      of: [beam.support]
      columns: {l_b: Bearing, R_D: Dead, R_L: Live, R_Lr: Roof live, R_S: Snow, R_W: Wind, R_Wu: Wind uplift, R_E: Seismic}
    - title: Horizontal reactions along the member, before load factors
      of: [beam.support]
      columns: {H_D: Dead, H_L: Live, H_Lr: Roof live, H_S: Snow, H_W: Wind, H_Wu: Wind uplift, H_E: Seismic}
    - title: Horizontal reactions across the member, before load factors
      of: [beam.support]
      columns: {Hy_D: Dead, Hy_L: Live, Hy_Lr: Roof live, Hy_S: Snow, Hy_W: Wind, Hy_Wu: Wind uplift, Hy_E: Seismic}
    - title: Calculation
      of: [beam, beam.edge, beam.support]
      work: [bending, shear, bearing, deflection_live, deflection_total]
      factors: [F_b_adj, F_v_adj, F_c_perp_adj, E_adj]
      equations: [w, M, f_b, l_e, R_B, F_bE, C_L, C_V, V, f_v, R, f_c_perp, F_theta_adj, Delta_live, w_total, Delta_total]

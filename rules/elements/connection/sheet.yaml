- for: dowel_connection
  short: true
  size: {n: "{} of ", D: "{}", s_repeat: " at {}"}
  supplies: [P_allow, T_allow, V_allow, v_allow]
  sections:
    - title: Fasteners
      facts: [type, D, L, F_yb, n, rows, s, g, s_repeat, shear, service, p, Z]
      drawings: all
    - title: Members
      of: [dowel_connection.member]
      columns: {material: Material, t: Thickness, G: Specific gravity, theta: Angle to grain, F_e: Bearing strength, Z_wood: Wood at the fasteners}
    - title: Loads, before load factors
      of: [applied_load.stated]
      columns: {F_D: Dead, F_L: Live, F_Lr: Roof live, F_S: Snow, F_W: Wind, F_Wu: Wind uplift, F_E: Seismic}
    - title: Checks
      of: [dowel_connection, dowel_connection.member]
      other_checks: true
      work: [lateral]
    - title: Calculation
      equations: [Z_normal, Z_joint, V_allow, v_allow, W, W_shank, W_H, W_normal, T_allow]

- for: hardware_connection
  short: true
  size: {report: "{}"}
  supplies: [P_allow, T_allow, V_allow, v_allow]
  sections:
    - title: Connector
      facts: [report, n, s_repeat, P_rated, T_rated, V_rated, service, P_allow, T_allow, V_allow, v_allow]
    - title: Loads, before load factors
      of: [applied_load.stated]
      columns: {F_D: Dead, F_L: Live, F_Lr: Roof live, F_S: Snow, F_W: Wind, F_Wu: Wind uplift, F_E: Seismic}
    - title: Checks
      other_checks: true
      work: [uplift, moment]

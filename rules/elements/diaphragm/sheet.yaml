- for: diaphragm
  size: {t: "{}", s_edge: ", nails at {}"}
  span: {L: "{}"}
  limits: [beam_slenderness, column_slenderness]
  sections:
    - title: Diaphragm
      case_of: [diaphragm_shear]
      facts: [d, grade, t, penny, s_edge, blocked, layout_case, species, w, v_n]
      drawings: all
    - title: Reactions
      of: [diaphragm.support]
      case_of: [diaphragm_shear]
      columns: {wall: Wall, R: Reaction, v: Unit shear}
    - title: Checks
      of: [diaphragm, diaphragm.lumber]
      other_checks: true
    - title: Calculation
      of: [diaphragm, diaphragm.part]
      work: [diaphragm_shear, splice, opening_ties]
      equations: [v, v_allow, T, T_corner]

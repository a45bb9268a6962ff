- kind: loaded
  title: Element under load combinations
  abstract: true
  cases_field: loads
  inputs:
    gamma_D: {title: Factor on dead load, unit: number, per_case: true, column: D}
    gamma_L: {title: Factor on live load, unit: number, per_case: true, column: L}
    gamma_Lr: {title: Factor on roof live load, unit: number, per_case: true, column: Lr}
    gamma_S: {title: Factor on snow load, unit: number, per_case: true, column: S}
    gamma_W: {title: Factor on wind load, unit: number, per_case: true, column: W}
    gamma_Wu: {title: Factor on wind uplift, unit: number, per_case: true, column: Wu}
    gamma_E: {title: Factor on seismic load, unit: number, per_case: true, column: E}

# Its load cases are `wind` and `seismic`, each with the fact load_type. The standard named gives it gamma.
- kind: lateral
  title: Element under wind or seismic load
  abstract: true
  needs: [[RSDG, SDPWS]]
  inputs:
    load_type: {title: Type of load, unit: text, per_case: true, choices: [wind, seismic]}

# A kind that includes reaction supplies these by rules, unfactored and in lbf, for the element that receives them:
#   R_D, R_L, R_Lr, R_S, R_W, R_Wu, R_E   downward positive, so uplift is negative; zero where a load type is absent
#   R_L_min, R_Lr_min, R_S_min            the greatest lift under any pattern of that load; zero or negative
# Where its flag is true, it also supplies each of these for the same seven loads, as a size that may act either way:
#   H_D ... (pushes), Hy_D ... (pushes_across)   horizontal force in the plane of the member, and across it
#   M_D ... (turns), My_D ... (turns_across)     moment in those two planes
#   N_D ... (thrusts)                            thrust of a rafter at a ridge board, which a tie takes
# Wind and seismic reactions are at the design's load_level.
- kind: reaction
  title: Support that hands its load on
  abstract: true
  inputs:
    repeats_at: {title: Spacing at which the reaction repeats, unit: in}
  gives:
    - name: load
      title: Vertical load
      values: [R_D, R_L, R_Lr, R_S, R_W, R_Wu, R_E]
      unless: [only_compares]
    - name: shear
      title: Horizontal force
      values: [H_D, H_L, H_Lr, H_S, H_W, H_Wu, H_E, Hy_D, Hy_L, Hy_Lr, Hy_S, Hy_W, Hy_Wu, Hy_E]
      unless: [only_compares, has_path_for_shear]
    - name: moment
      title: Moment
      values: [M_D, M_L, M_Lr, M_S, M_W, M_Wu, M_E, My_D, My_L, My_Lr, My_S, My_W, My_Wu, My_E]
      unless: [only_compares]
    - name: thrust
      title: Thrust
      values: [N_D, N_L, N_Lr, N_S, N_W, N_Wu, N_E]
      unless: [has_tie]

- kind: column_top
  title: Top of a column
  includes: [reaction]
  needs: [[NDS]]
  links:
    column: {to: column}

# A kind that includes wall_load supplies V_level by a rule: the shear of a wall in each of the load cases `wind` and
# `seismic`, at the design's load_level. It gets V, the same at the level of allowable stress design.
- kind: wall_load
  title: Shear handed to a wall
  abstract: true
  needs: [[RSDG, SDPWS]]

- kind: spanned
  title: Length of a member on plan
  abstract: true
  inputs:
    spans: {title: Spans between centres of bearing, unit: list of ft}
    a_left: {title: Left cantilever, unit: ft}
    a_right: {title: Right cantilever, unit: ft}

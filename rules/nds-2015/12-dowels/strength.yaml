- all_rules: {for: dowel_connection, rests_on: secondary}

- name: C_M
  title: Wet service factor
  cite: {clause: "11.3.3", table: "11.3.3"}
  inputs: [sheared, moisture, green, is_slender, n, rows, side.theta, main.theta]
  when: sheared
  value:
    - {when: moisture == "wet", then: 0.7}
    - {when: not green, then: 1}
    - {when: is_slender, then: 0.7}
    - when: n == 1 or rows == 1 and max(side.theta, main.theta) == 0
      then: 1
      note: One fastener, or one row along the grain, does not hold the wood from shrinking.
    - {then: 0.4}
  unit: number
  override: {generous: higher}

- name: C_eg
  title: End grain factor
  cite: {clause: "12.5.2.2"}
  inputs: [sheared, driven]
  when: sheared
  value: 0.67 if driven == "end_grain" else 1
  unit: number

- name: C_tn
  title: Toe-nail factor
  cite: {clause: "12.5.4.2"}
  inputs: [sheared, driven]
  when: sheared
  value: 0.83 if driven == "toe_nail" else 1
  unit: number

- name: Z_normal
  title: Lateral value of the connection at normal duration
  cite: {clause: "11.3.1", table: "11.3.1"}
  inputs: [sheared, n, Z, C_M, C_t, C_g, C_Delta, C_eg, C_tn]
  when: sheared
  value: n * Z * C_M * C_t * C_g * C_Delta * C_eg * C_tn
  unit: lbf

- name: H_pull
  title: Wind on a girt that pulls the fasteners out
  cite: {clause: "11.1.1"}
  inputs: [holds_girt, H, type, shear, uplift_by]
  when: holds_girt and given(H) and type != "bolt" and shear == "single" and uplift_by == "withdrawal"
  value: H
  unit: lbf

- name: V
  title: Lateral load on the fasteners
  cite: {clause: "11.1.1"}
  inputs: [role, loads_stated, F_unstated, verticals.F_max, laterals.F_max, T, type, shear, uplift_by, P, H,
    H_pull]
  when: role == "its own"
  value:
    - {when: not loads_stated, then: F_unstated}
    - {when: count(verticals.F_max) == 0, then: sum(laterals.F_max)}
    - when: given(H) and not given(H_pull)
      then: >-
        sum(laterals.F_max) + sqrt(H**2 +
        (P if T > 0 and type != "bolt" and shear == "single" and uplift_by == "withdrawal" else max(P, T))**2)
      note: The resultant of the reaction is taken at the angle to the grain that is stated.
    - {when: T > 0 and type != "bolt" and shear == "single" and uplift_by == "withdrawal", then: sum(laterals.F_max) + P}
    - then: sum(laterals.F_max) + max(P, T)
      note: The loads are added as if they acted the same way.
  unit: lbf

- name: lateral
  title: Lateral strength of the connection
  cite: {clause: "12.3"}
  inputs: [sheared, role, V, Z_normal, C_D]
  when: sheared and role == "its own" and V >= 0
  not_applicable: It has no lateral load of its own.
  check: V <= Z_normal * C_D
  remedy: Add fasteners, or use larger ones or denser wood.

- name: N
  title: Withdrawal load on the fasteners
  cite: {clause: "11.1.1"}
  inputs: [pulled, loads_stated, T, uplift_by, pulls.F_max, H_pull]
  when: pulled and loads_stated
  value:
    - {when: given(H_pull), then: "max(0 lbf, sum(pulls.F_max)) + T + H_pull"}
    - {when: T > 0 and uplift_by == "withdrawal", then: "max(0 lbf, sum(pulls.F_max)) + T"}
    - {then: "max(0 lbf, sum(pulls.F_max))"}
  unit: lbf

- name: withdrawal
  title: Withdrawal strength of the connection
  cite: {clause: "12.2"}
  inputs: [pulled, loads_stated, N, W_normal, C_D, driven, type]
  when: pulled and loads_stated and N > 0
  not_applicable: It has no withdrawal load of its own.
  fails_unless:
    - check: driven != "end_grain" or type == "lag_screw"
      because: Nails and wood screws may not be loaded in withdrawal from end grain.
  check: N <= W_normal * C_D
  remedy: Add fasteners, drive them deeper into side grain, or use screws.

- name: combined_loading
  title: Lateral load with withdrawal
  cite: {clause: "12.4"}
  inputs: [pulled, loads_stated, N, V, W_normal, is_nail, Z_normal, C_D]
  when: pulled and loads_stated and N > 0 and V > 0
  not_applicable: The fasteners are loaded in one direction at a time.
  fails_unless:
    - {check: W_normal > 0, because: The fasteners have no withdrawal value.}
  check:
    - {when: is_nail, then: (V / Z_normal + N / W_normal) / C_D <= 1, cite: {clause: "12.4.2", equation: "12.4-2"}}
    - then: (V**2 / Z_normal + N**2 / W_normal) / (C_D * sqrt(V**2 + N**2)) <= 1
      cite: {clause: "12.4.1", equation: "12.4-1"}
  remedy: Add fasteners.
  note: The resultant over the standard's value at its angle, with the sine and cosine written as forces.

- name: steel_or_concrete
  title: The steel or concrete member carries the load
  cite: {clause: "11.2.3"}
  inputs: [members.material]
  when: any(members.material != "wood")
  not_applicable: Both members are wood.
  evidence: The strength of the steel plate, or of the anchorage in the concrete, by its own standard.
  remedy: Name the calculation or detail under evidence.

- name: screw_tension
  title: The steel of the screws carries the pull
  cite: {clause: "11.2.3"}
  rests_on: unconfirmed
  inputs: [pulled, type, loads_stated, N, W_normal, C_D_short, n, D_r, F_yb]
  when: >-
    pulled and type in ["wood_screw", "lag_screw"]
    and (N if loads_stated else W_normal * C_D_short) > n * pi * D_r**2 / 4 * F_yb / 2
  not_applicable: No screw is pulled to half of its yield strength.
  evidence: The pull can stress the root of the screws past half of their yield strength. Show their strength in tension.
  remedy: Use more or thicker screws, or name the maker's report.
  note: The NDS gives no figure for the steel. Half of the yield strength is Kingpost's threshold for asking.

- name: C_D_max
  title: Greatest duration factor on the downward capacity
  cite: {clause: "11.3.2"}
  inputs: [supplies, C_D_short]
  when: supplies
  value: C_D_short
  unit: number

- name: Z_joint
  title: Lateral value of the fasteners or the wood around them, whichever is less
  cite: {clause: "11.1.2"}
  inputs: [supplies, Z_normal, members.Z_wood]
  when: supplies
  value:
    - {when: any(given(members.Z_wood)), then: "min(Z_normal, min(members.Z_wood, where=given(members.Z_wood)))"}
    - {then: Z_normal}
  unit: lbf

- name: P_allow
  title: Allowable downward load at normal duration
  cite: {clause: "11.3.1"}
  inputs: [supplies, Z_joint]
  when: supplies
  value: Z_joint
  unit: lbf

- name: V_allow
  title: Allowable lateral load under wind or seismic load
  cite: {clause: "11.3.1"}
  inputs: [supplies, Z_joint, C_D_short]
  when: supplies
  value: Z_joint * C_D_short
  unit: lbf

- name: T_allow
  title: Allowable uplift under wind or seismic load
  cite: {clause: "11.3.1"}
  inputs: [supplies, type, shear, uplift_by, V_allow, W_normal, C_D_short]
  when: supplies
  value:
    - {when: type == "bolt" or shear == "double" or uplift_by == "lateral", then: V_allow}
    - {then: W_normal * C_D_short}
  unit: lbf

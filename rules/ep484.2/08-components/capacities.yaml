# Each capacity is stated, or is that of the connection which the design names in its place.
- all_rules: {rests_on: source}

- name: P_allow
  title: Allowable chord force
  cite: {clause: "8.3"}
  for: post_frame.diaphragm
  inputs: [splice.role, splice.V_allow, P_given]
  value:
    - {when: given(splice.role), then: splice.V_allow}
    - {then: P_given}
  unit: lbf

- name: v_top_allow
  title: Allowable unit shear from diaphragm to wall
  cite: {clause: "8.4"}
  for: post_frame.sheathed_wall
  inputs: [top_joint.role, top_joint.v_allow, v_top_given]
  value:
    - {when: given(top_joint.role), then: top_joint.v_allow}
    - {then: v_top_given}
  unit: plf

- name: F_allow
  title: Allowable force in the drag strut
  cite: {clause: "8.5.2"}
  for: post_frame.sheathed_wall
  inputs: [strut_joint.role, strut_joint.V_allow, F_given]
  value:
    - {when: given(strut_joint.role), then: strut_joint.V_allow}
    - {then: F_given}
  unit: lbf

- name: v_base_allow
  title: Allowable unit shear from wall to foundation
  cite: {clause: "8.6"}
  for: post_frame.sheathed_wall
  inputs: [base_joint.role, base_joint.v_allow, v_base_given]
  value:
    - {when: given(base_joint.role), then: base_joint.v_allow}
    - {then: v_base_given}
  unit: plf

- name: T_allow
  title: Allowable uplift at the end of a solid length
  cite: {clause: "8.7"}
  for: post_frame.sheathed_wall
  inputs: [uplift_joint.role, uplift_joint.T_allow, T_given]
  value:
    - {when: given(uplift_joint.role), then: uplift_joint.T_allow}
    - {then: T_given}
  unit: lbf

- name: P_allow
  title: Allowable downward load
  cite: {clause: "8.1"}
  for: post_frame.truss_joint
  inputs: [gravity_joint.role, gravity_joint.P_allow, post.C_D, gravity_joint.C_D_max, P_given]
  value:
    - {when: given(gravity_joint.role), then: "gravity_joint.P_allow * min(post.C_D, gravity_joint.C_D_max)"}
    - {then: "P_given * min(1, post.C_D)"}
  unit: lbf

- name: <F>_allow
  title: Allowable <load>
  variants: [{F: T, load: uplift}, {F: V, load: shear}]
  cite: {clause: "8.1"}
  for: post_frame.truss_joint
  inputs: [<load>_joint.role, <load>_joint.<F>_allow, <F>_given]
  value:
    - {when: given(<load>_joint.role), then: <load>_joint.<F>_allow}
    - {then: <F>_given}
  unit: lbf

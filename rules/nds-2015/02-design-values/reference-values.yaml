- name: F_b
  title: Reference bending value
  cite: {clause: "2.2"}
  rests_on: secondary
  for: wood
  inputs: [F_b_given, is_tabulated, supplement, species, grade, w_face]
  value:
    - when: given(F_b_given) or not is_tabulated
      then: F_b_given
    - then: lookup("lumber_values.F_b", table=supplement, species=species, grade=grade, width=w_face)
  unit: psi

- name: F_t
  title: Reference tension value
  cite: {clause: "2.2"}
  rests_on: secondary
  for: wood
  inputs: [F_t_given, is_tabulated, supplement, species, grade, w_face]
  value:
    - when: given(F_t_given) or not is_tabulated
      then: F_t_given
    - then: lookup("lumber_values.F_t", table=supplement, species=species, grade=grade, width=w_face)
  unit: psi

- name: F_v
  title: Reference shear value
  cite: {clause: "2.2"}
  rests_on: secondary
  for: wood
  inputs: [F_v_given, is_tabulated, supplement, species, grade, w_face]
  value:
    - when: >-
        given(F_v_given) or not is_tabulated
        or not listed("lumber_values.F_v", table=supplement, species=species, grade=grade, width=w_face)
      then: F_v_given
    - then: lookup("lumber_values.F_v", table=supplement, species=species, grade=grade, width=w_face)
  unit: psi

- name: F_c_perp
  title: Reference compression value across the grain
  cite: {clause: "2.2"}
  rests_on: secondary
  for: wood
  inputs: [F_c_perp_given, is_tabulated, supplement, species, grade, w_face]
  value:
    - when: >-
        given(F_c_perp_given) or not is_tabulated
        or not listed("lumber_values.F_c_perp", table=supplement, species=species, grade=grade, width=w_face)
      then: F_c_perp_given
    - then: lookup("lumber_values.F_c_perp", table=supplement, species=species, grade=grade, width=w_face)
  unit: psi

- name: F_c
  title: Reference compression value
  cite: {clause: "2.2"}
  rests_on: secondary
  for: wood
  inputs: [F_c_given, is_tabulated, supplement, species, grade, w_face]
  value:
    - when: given(F_c_given) or not is_tabulated
      then: F_c_given
    - then: lookup("lumber_values.F_c", table=supplement, species=species, grade=grade, width=w_face)
  unit: psi

- name: E
  title: Reference modulus of elasticity
  cite: {clause: "2.2"}
  rests_on: secondary
  for: wood
  replaces: Statics
  inputs: [E_given, is_tabulated, supplement, species, grade, w_face]
  when: not given(E_given) and is_tabulated
  value: lookup("lumber_values.E", table=supplement, species=species, grade=grade, width=w_face)
  unit: psi

- name: E_min
  title: Reference modulus for stability
  cite: {clause: "2.2"}
  rests_on: secondary
  for: wood
  inputs: [E_min_given, is_tabulated, supplement, species, grade, w_face]
  value:
    - when: given(E_min_given) or not is_tabulated
      then: E_min_given
    - then: lookup("lumber_values.E_min", table=supplement, species=species, grade=grade, width=w_face)
  unit: psi

- name: F_b_neg
  title: Reference bending value with the top face in tension
  cite: {clause: "5.2.4"}
  rests_on: secondary
  for: wood
  inputs: [material, F_b_neg_given, is_tabulated, F_b, species, grade]
  when: material == "glulam"
  value:
    - {when: given(F_b_neg_given), then: F_b_neg_given}
    - when: is_tabulated
      then: min(F_b, lookup("glulam_values.F_b_neg", species=species, grade=grade))
    - {then: F_b, note: "One bending value is given, so the layup is taken as balanced."}
  unit: psi

- name: F_by
  title: Reference bending value about the weak axis
  cite: {clause: "5.2.1"}
  rests_on: secondary
  for: wood.two_axis
  inputs: [bends_weak, material, F_b, F_by_given, is_tabulated, species, grade]
  when: bends_weak
  value:
    - {when: 'material in ["dimension", "timber"]', then: F_b, cite: {clause: "2.2"}}
    - {when: given(F_by_given) or not is_tabulated, then: F_by_given}
    - then: lookup("glulam_values.F_by", species=species, grade=grade)
  unit: psi

- name: F_vy
  title: Reference shear value about the weak axis
  cite: {clause: "5.2.1"}
  rests_on: secondary
  for: wood.two_axis
  inputs: [bends_weak, material, F_v, F_vy_given, is_tabulated, species, grade]
  when: bends_weak
  value:
    - {when: 'material in ["dimension", "timber"]', then: F_v, cite: {clause: "2.2"}}
    - {when: given(F_vy_given) or not is_tabulated, then: F_vy_given}
    - then: lookup("glulam_values.F_vy", species=species, grade=grade)
  unit: psi

- name: E_y
  title: Reference modulus about the weak axis
  cite: {clause: "5.2.1"}
  rests_on: secondary
  for: wood.two_axis
  inputs: [bends_weak, material, E, E_y_given, is_tabulated, species, grade]
  when: bends_weak
  value:
    - {when: 'material in ["dimension", "timber"]', then: E, cite: {clause: "2.2"}}
    - {when: given(E_y_given) or not is_tabulated, then: E_y_given}
    - then: lookup("glulam_values.E_y", species=species, grade=grade)
  unit: psi

- name: x_V
  title: Exponent of the volume factor
  cite: {clause: "5.3.6"}
  rests_on: secondary
  for: wood
  inputs: [material, species]
  when: material == "glulam"
  value: 20 if species == "Southern Pine" else 10
  unit: number

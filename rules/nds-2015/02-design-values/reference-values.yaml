- all_rules: {rests_on: secondary}

- name: <F>
  title: Reference <what>
  variants:
    - {F: F_b, what: bending value}
    - {F: F_t, what: tension value}
    - {F: F_c, what: compression value}
    - {F: E_min, what: modulus for stability}
  cite: {clause: "2.2"}
  for: wood
  inputs: [<F>_given, is_tabulated, supplement, species, grade, w_face]
  value:
    - when: given(<F>_given) or not is_tabulated
      then: <F>_given
    - then: lookup("lumber_values.<F>", table=supplement, species=species, grade=grade, width=w_face)
  unit: psi

- name: <F>
  title: Reference <what>
  variants: [{F: F_v, what: shear value}, {F: F_c_perp, what: compression value across the grain}]
  cite: {clause: "2.2"}
  for: wood
  inputs: [<F>_given, is_tabulated, supplement, species, grade, w_face]
  value:
    - when: >-
        given(<F>_given) or not is_tabulated
        or not listed("lumber_values.<F>", table=supplement, species=species, grade=grade, width=w_face)
      then: <F>_given
    - then: lookup("lumber_values.<F>", table=supplement, species=species, grade=grade, width=w_face)
  unit: psi

- name: E
  title: Reference modulus of elasticity
  cite: {clause: "2.2"}
  for: wood
  replaces: Statics
  inputs: [E_given, is_tabulated, supplement, species, grade, w_face]
  when: not given(E_given) and is_tabulated
  value: lookup("lumber_values.E", table=supplement, species=species, grade=grade, width=w_face)
  unit: psi

- name: F_b_neg
  title: Reference bending value with the top face in tension
  cite: {clause: "5.2.4"}
  for: wood
  inputs: [material, F_b_neg_given, is_tabulated, F_b, species, grade]
  when: material == "glulam"
  value:
    - {when: given(F_b_neg_given), then: F_b_neg_given}
    - when: is_tabulated
      then: min(F_b, lookup("glulam_values.F_b_neg", species=species, grade=grade))
    - {then: F_b, note: "One bending value is given, so the layup is taken as balanced."}
  unit: psi

- name: <F_y>
  title: Reference <what> about the weak axis
  variants:
    - {F_y: F_by, F: F_b, what: bending value}
    - {F_y: F_vy, F: F_v, what: shear value}
    - {F_y: E_y, F: E, what: modulus}
  cite: {clause: "5.2.1"}
  for: wood.two_axis
  inputs: [bends_weak, material, <F>, <F_y>_given, is_tabulated, species, grade]
  when: bends_weak
  value:
    - {when: 'material in ["dimension", "timber"]', then: <F>, cite: {clause: "2.2"}}
    - {when: given(<F_y>_given) or not is_tabulated, then: <F_y>_given}
    - then: lookup("glulam_values.<F_y>", species=species, grade=grade)
  unit: psi

- name: x_V
  title: Exponent of the volume factor
  cite: {clause: "5.3.6"}
  for: wood
  inputs: [material, species]
  when: material == "glulam"
  value: 20 if species == "Southern Pine" else 10
  unit: number

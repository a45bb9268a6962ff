- name: given_values
  title: Values given are no higher than the table's
  cite: {clause: "4.2.1"}
  rests_on: secondary
  for: wood
  inputs:
    [has_tables, is_listed, supplement, species, grade, w_face, material, F_b_given, F_t_given, F_v_given,
     F_c_perp_given, F_c_given, E_given, E_min_given, G_given, F_b_neg_given, F_by_given, F_vy_given, E_y_given]
  when: >-
    has_tables and (given(F_b_given) or given(F_t_given) or given(F_v_given) or given(F_c_perp_given) or
    given(F_c_given) or given(E_given) or given(E_min_given) or given(G_given) or given(F_b_neg_given) or
    given(F_by_given) or given(F_vy_given) or given(E_y_given)) and is_listed
  not_applicable: The design gives no values for lumber that the tables list.
  check:
    - when: >-
        given(F_b_given) and F_b_given > lookup("lumber_values.F_b", table=supplement, species=species, grade=grade,
        width=w_face)
      then: >-
        F_b_given <= lookup("lumber_values.F_b", table=supplement, species=species, grade=grade, width=w_face)
    - when: >-
        given(F_t_given) and F_t_given > lookup("lumber_values.F_t", table=supplement, species=species, grade=grade,
        width=w_face)
      then: >-
        F_t_given <= lookup("lumber_values.F_t", table=supplement, species=species, grade=grade, width=w_face)
    - when: >-
        given(F_v_given) and listed("lumber_values.F_v", table=supplement, species=species, grade=grade, width=w_face)
        and F_v_given > lookup("lumber_values.F_v", table=supplement, species=species, grade=grade, width=w_face)
      then: >-
        F_v_given <= lookup("lumber_values.F_v", table=supplement, species=species, grade=grade, width=w_face)
    - when: >-
        given(F_c_perp_given) and listed("lumber_values.F_c_perp", table=supplement, species=species, grade=grade,
        width=w_face) and F_c_perp_given > lookup("lumber_values.F_c_perp", table=supplement, species=species,
        grade=grade, width=w_face)
      then: >-
        F_c_perp_given <= lookup("lumber_values.F_c_perp", table=supplement, species=species, grade=grade,
        width=w_face)
    - when: >-
        given(F_c_given) and F_c_given > lookup("lumber_values.F_c", table=supplement, species=species, grade=grade,
        width=w_face)
      then: >-
        F_c_given <= lookup("lumber_values.F_c", table=supplement, species=species, grade=grade, width=w_face)
    - when: >-
        given(E_given) and E_given > lookup("lumber_values.E", table=supplement, species=species, grade=grade,
        width=w_face)
      then: >-
        E_given <= lookup("lumber_values.E", table=supplement, species=species, grade=grade, width=w_face)
    - when: >-
        given(E_min_given) and E_min_given > lookup("lumber_values.E_min", table=supplement, species=species,
        grade=grade, width=w_face)
      then: >-
        E_min_given <= lookup("lumber_values.E_min", table=supplement, species=species, grade=grade, width=w_face)
    - when: >-
        given(F_b_neg_given) and material == "glulam" and F_b_neg_given > lookup("glulam_values.F_b_neg",
        species=species, grade=grade)
      then: >-
        F_b_neg_given <= lookup("glulam_values.F_b_neg", species=species, grade=grade)
    - when: >-
        given(F_by_given) and material == "glulam" and F_by_given > lookup("glulam_values.F_by", species=species,
        grade=grade)
      then: >-
        F_by_given <= lookup("glulam_values.F_by", species=species, grade=grade)
    - when: >-
        given(F_vy_given) and material == "glulam" and F_vy_given > lookup("glulam_values.F_vy", species=species,
        grade=grade)
      then: >-
        F_vy_given <= lookup("glulam_values.F_vy", species=species, grade=grade)
    - when: >-
        given(E_y_given) and material == "glulam" and E_y_given > lookup("glulam_values.E_y", species=species,
        grade=grade)
      then: >-
        E_y_given <= lookup("glulam_values.E_y", species=species, grade=grade)
    - when: >-
        given(G_given) and listed("lumber_values.G", table=supplement, species=species, grade=grade, width=w_face)
      then: >-
        not G_given > lookup("lumber_values.G", table=supplement, species=species, grade=grade, width=w_face)
    - then: true
  if_not: review
  because: A value given is above the table's for this species, grade and size. Southern Pine was lowered in 2013.
  remedy: Use the current values, or show where the higher ones come from.

- name: stability_modulus
  title: The modulus given for stability is a reduced one
  cite: {clause: D}
  rests_on: secondary
  for: wood
  inputs: [has_tables, E_min_given, E_given]
  when: has_tables and given(E_min_given) and given(E_given)
  not_applicable: The design does not give both E and Emin.
  check: E_min_given <= 1.03 / 1.66 * E_given
  ratio: false
  if_not: review
  because: Emin is higher than this E allows, even in wood whose stiffness does not vary.
  remedy: Give Emin, which is about 0.37 E for visual grades and 0.52 E for other wood.

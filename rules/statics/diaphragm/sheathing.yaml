- all_rules: {for: diaphragm, rests_on: source}

- name: G
  title: Specific gravity of the framing
  cite: {clause: deep beam}
  inputs: [tested, G_given, species]
  when: not tested
  value:
    - {when: given(G_given), then: G_given}
    - {then: 'lookup("wood_species.G", species=species)'}
  unit: number

- name: s_boundary
  title: Nail spacing at the boundary
  cite: {clause: deep beam}
  inputs: [tested, s_boundary_given, s_edge]
  when: not tested
  value:
    - {when: given(s_boundary_given), then: s_boundary_given}
    - {then: s_edge}
  unit: in

- name: tested_diaphragm
  title: A report gives the unit shear that is stated
  cite: {clause: deep beam}
  inputs: [tested]
  when: tested
  not_applicable: The unit shear comes from the standard's table.
  evidence: A test or evaluation report must give this allowable unit shear for the assembly and framing that are built.
  remedy: Name the report, or use a tabulated assembly.

- name: grade_row
  title: Grade of the table's entry
  cite: {clause: deep beam}
  inputs: [tested, grade]
  when: not tested
  value:
    - {when: grade == "Structural I", then: '"Structural I"'}
    - {then: '"Sheathing"'}
  unit: text

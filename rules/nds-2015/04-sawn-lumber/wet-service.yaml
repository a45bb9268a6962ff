- all_rules: {for: wood, rests_on: secondary}

- name: C_M_b
  title: Wet service factor for bending
  cite: {clause: "4.3.3"}
  inputs: [service, material, is_graded, F_b, C_F]
  value:
    - {when: service == "dry", then: 1}
    - {when: material == "dimension" and is_graded and F_b * C_F <= 1150 psi, then: 1}
    - when: material == "glulam"
      then: lookup("wet_service.F_b", material=material)
      cite: {clause: "5.3.3"}
    - then: lookup("wet_service.F_b", material=material)
  unit: number
  override: {generous: higher, group: C_M}

- name: C_M_<x>
  title: Wet service factor for <what>
  variants: [{x: t, F: F_t, what: tension}, {x: v, F: F_v, what: shear}, {x: E, F: E, what: stiffness}]
  cite: {clause: "4.3.3"}
  inputs: [service, material]
  value:
    - {when: service == "dry", then: 1}
    - when: material == "glulam"
      then: lookup("wet_service.<F>", material=material)
      cite: {clause: "5.3.3"}
    - then: lookup("wet_service.<F>", material=material)
  unit: number
  override: {generous: higher, group: C_M}

- name: C_M_perp
  title: Wet service factor for compression across the grain
  cite: {clause: "4.3.3"}
  inputs: [service, material, species]
  value:
    - {when: service == "dry", then: 1}
    - when: material == "timber" and species == "Southern Pine"
      then: 1
      note: The values of Southern Pine timbers are already for wet service.
    - when: material == "glulam"
      then: lookup("wet_service.F_c_perp", material=material)
      cite: {clause: "5.3.3"}
    - then: lookup("wet_service.F_c_perp", material=material)
  unit: number
  override: {generous: higher, group: C_M}

- name: C_M_c
  title: Wet service factor for compression
  cite: {clause: "4.3.3"}
  inputs: [service, material, species, is_graded, F_c, C_F_c]
  value:
    - {when: service == "dry", then: 1}
    - when: material == "timber" and species == "Southern Pine"
      then: 1
      note: The values of Southern Pine timbers are already for wet service.
    - {when: material == "dimension" and is_graded and F_c * C_F_c <= 750 psi, then: 1}
    - when: material == "glulam"
      then: lookup("wet_service.F_c", material=material)
      cite: {clause: "5.3.3"}
    - then: lookup("wet_service.F_c", material=material)
  unit: number
  override: {generous: higher, group: C_M}

- all_rules: {rests_on: source}

- name: C_D_<load>_max
  title: Top of the range for <what>
  variants: [{load: live, what: live load}, {load: snow, what: snow}, {load: wind, what: wind and earthquake}]
  cite: {clause: "5.2.4.1", table: "5.3"}
  for: wood
  beyond: NDS
  inputs: []
  value: lookup("guide_load_duration.most", duration="<load>")
  unit: number

- name: C_D_<load>
  title: Load duration factor for <what>
  variants: [{load: live, what: live load}, {load: snow, what: snow}, {load: wind, what: wind and earthquake}]
  cite: {clause: "5.2.4.1", table: "5.3"}
  for: wood
  beyond: NDS
  inputs: [C_D_<load>_max]
  value: lookup("guide_load_duration.least", duration="<load>")
  unit: number
  override: {generous: higher, up_to: C_D_<load>_max}
  note: The low end of the Guide's range. A design may choose up to C_D_<load>_max under `overrides`.

- name: C_D_max
  title: Top of the range of the load duration factor
  cite: {clause: "5.2.4.1", table: "5.3"}
  for: wood
  beyond: NDS
  inputs: [duration]
  value: lookup("guide_load_duration.most", duration=duration)
  unit: number

- name: C_D
  title: Load duration factor
  cite: {clause: "5.2.4.1", table: "5.3"}
  for: wood
  beyond: NDS
  replaces: NDS
  inputs: [duration, C_D_live, C_D_snow, C_D_wind, C_D_max]
  value:
    - {when: duration == "live", then: C_D_live}
    - {when: duration == "snow", then: C_D_snow}
    - {when: 'duration in ["wind", "seismic"]', then: C_D_wind}
    - then: lookup("guide_load_duration.least", duration=duration)
  unit: number
  override: {generous: higher, up_to: C_D_max}

- name: C_r_plies
  title: Repetitive member factor for plies that share load
  cite: {clause: "5.2.4.2", table: "5.4"}
  for: wood
  beyond: NDS
  inputs: [plies, material, b_ply, d]
  when: plies > 1 and material == "dimension" and b_ply == 1.5 in and d >= 3.5 in and d <= 11.25 in
  value: lookup("guide_built_up.least", plies=plies)
  unit: number
  note: For plies of one grade with no splice, joined so that they deflect alike.

- name: C_r_max
  title: Top of the range of the repetitive member factor
  cite: {clause: "5.2.4.2", table: "5.4"}
  for: wood
  beyond: NDS
  inputs: [C_r_plies, plies]
  when: given(C_r_plies)
  value: lookup("guide_built_up.most", plies=plies)
  unit: number

- name: C_r
  title: Repetitive member factor
  cite: {clause: "5.2.4.2", table: "5.4"}
  for: wood
  beyond: NDS
  replaces: NDS
  inputs: [C_r_plies, C_r_max]
  when: given(C_r_plies)
  value: C_r_plies
  unit: number
  note: The low end of the Guide's range. A design may choose up to C_r_max under `overrides`.
  override: {generous: higher, up_to: C_r_max}

- name: C_r
  title: Repetitive member factor
  cite: {clause: "5.2.4.2", table: "5.4"}
  for: wood.framing
  beyond: NDS
  replaces: NDS
  inputs: [C_r_plies, is_repetitive, C_r_max]
  when: given(C_r_plies) and is_repetitive
  value: max(C_r_plies, 1.15)
  unit: number
  override: {generous: higher, up_to: C_r_max}

- name: C_H
  title: Shear stress factor
  cite: {clause: "5.2.4.3"}
  for: wood
  beyond: NDS
  replaces: NDS
  inputs: [material]
  when: 'material in ["dimension", "timber"]'
  value: 2
  unit: number
  override: {generous: higher}

- name: C_H_notch
  title: Shear stress factor at a notch or a connection
  cite: {clause: "5.2.4.3"}
  for: wood
  beyond: NDS
  inputs: [material, C_H]
  value:
    - {when: material == "dimension", then: "min(C_H, 1.5)"}
    - {then: "min(C_H, 1)"}
  unit: number
  override: {generous: higher}

- name: gamma_Ev
  title: Share of the dead load that the vertical seismic effect adds
  cite: {clause: "12.4.2"}
  rests_on: secondary
  for: beam
  replaces: Statics
  inputs: [site.S_DS, gamma_E, gamma_D, load_level]
  when: given(site.S_DS) and gamma_E != 0
  value: >-
    (1 if gamma_D >= 1 else -1) * 0.2 * site.S_DS * gamma_E * lookup("level_factors.E", load_level="strength")
    / lookup("level_factors.E", load_level=load_level)
  unit: number
  note: It acts down with the full dead load, and up where the dead load is reduced.

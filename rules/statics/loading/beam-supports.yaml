# What the supports of a beam hand on besides vertical load. Each figure is a size, which may act either way.
- all_rules: {rests_on: source}

- name: has_end_force
  title: An axial force is stated
  cite: {clause: beam reactions}
  for: beam
  inputs: []
  value: false
  unit: boolean

- name: has_end_force
  title: An axial force is stated
  cite: {clause: beam reactions}
  for: beam_axial
  replaces: Statics
  inputs: [P_D, P_L, P_Lr, P_S, P_W, P_Wu, P_E]
  value: P_D != 0 or P_L != 0 or P_Lr != 0 or P_S != 0 or P_W != 0 or P_Wu != 0 or P_E != 0
  unit: boolean

- name: H_end_<X>
  title: Level part of the axial force from <words>
  variants: &loads
    - {X: D, load: dead, words: dead load}
    - {X: L, load: live, words: live load}
    - {X: Lr, load: roof_live, words: roof live load}
    - {X: S, load: snow, words: snow}
    - {X: W, load: wind, words: wind}
    - {X: Wu, load: wind_uplift, words: wind with uplift}
    - {X: E, load: seismic, words: seismic load}
  cite: {clause: beam reactions}
  for: beam
  inputs: [has_end_force]
  when: has_end_force
  value: 0
  unit: lbf

- name: H_end_<X>
  title: Level part of the axial force from <words>
  variants: *loads
  cite: {clause: beam reactions}
  for: beam_axial
  replaces: Statics
  inputs: [has_end_force, P_<X>, theta]
  when: has_end_force
  value: abs(P_<X>) * cos(theta)
  unit: lbf

- name: H
  title: Horizontal part of each reaction
  cite: {clause: beam reactions}
  for: beam.action
  inputs: [is_normal, beam.is_paired, beam.is_tilted, beam.psi, beam.theta, beam.is_plain, w, beam.L, analysis]
  when: is_normal and not beam.is_paired and (beam.psi if beam.is_tilted else beam.theta) > 0 deg
  value:
    - when: beam.is_plain
      then: >-
        [sin(beam.psi if beam.is_tilted else beam.theta) * w * beam.L / 2,
        sin(beam.psi if beam.is_tilted else beam.theta) * w * beam.L / 2]
    - then: beam_greatest_reactions(beam_combined([analysis], [sin(beam.psi if beam.is_tilted else beam.theta)]))
  unit: list of lbf

- name: pushes
  title: A horizontal force acts along the member
  cite: {clause: beam reactions}
  for: beam.support
  replaces: Statics
  inputs: [beam.has_end_force, beam.is_tilted, wind.H, wind_uplift.H]
  value: beam.has_end_force or (not beam.is_tilted and (given(wind.H) or given(wind_uplift.H)))
  unit: boolean

- name: pushes_across
  title: A horizontal force acts across the member
  cite: {clause: beam reactions}
  for: beam.support
  replaces: Statics
  inputs: [beam.is_tilted, wind.H, wind_uplift.H, seismic.H]
  value: beam.is_tilted and (given(wind.H) or given(wind_uplift.H) or given(seismic.H))
  unit: boolean

- name: thrusts
  title: The rafter thrusts against its tie
  cite: {clause: beam reactions}
  for: beam.support
  replaces: Statics
  inputs: [beam.is_paired]
  value: beam.is_paired
  unit: boolean

- name: H_<X>
  title: Horizontal force along the member from <words>
  variants: *loads
  cite: {clause: beam reactions}
  for: beam.support
  replaces: Statics
  inputs: [pushes, beam.is_tilted, <load>.H, number, beam.has_end_force, beam.H_end_<X>]
  when: pushes
  value: >-
    (abs(item(<load>.H, number)) if not beam.is_tilted and given(<load>.H) else 0 lbf)
    + (beam.H_end_<X> if beam.has_end_force else 0 lbf)
  unit: lbf

- name: Hy_<X>
  title: Horizontal force across the member from <words>
  variants: *loads
  cite: {clause: beam reactions}
  for: beam.support
  replaces: Statics
  inputs: [pushes_across, <load>.H, number]
  when: pushes_across
  value: abs(item(<load>.H, number)) if given(<load>.H) else 0 lbf
  unit: lbf

- name: N_<X>
  title: Thrust from <words>
  variants: *loads
  cite: {clause: beam reactions}
  for: beam.support
  replaces: Statics
  inputs: [thrusts, <load>.type, beam.is_plain, <load>.k, <load>.w, beam.L, beam.theta, <load>.analysis]
  when: thrusts
  value:
    - {when: not given(<load>.type), then: 0}
    - {when: beam.is_plain, then: <load>.k * abs(<load>.w) * beam.L / (2 * sin(beam.theta))}
    - then: >-
        <load>.k * max(item(beam_greatest_reactions(<load>.analysis), 2), -item(beam_least_reactions(<load>.analysis), 2))
        / sin(beam.theta)
  unit: lbf

- all_rules: {rests_on: source}

- name: k
  title: Relative rigidity
  cite: {clause: rigidity}
  for: story.wall
  inputs: [story.distribution, in_line.s, k_given, story.by_capacity, has_line, line.V_cap, line.gamma, line.gamma_V,
    V_cap_given]
  when: story.distribution != "flexible" or count(in_line.s) >= 2 or given(k_given) or story.by_capacity
  value:
    - {when: not story.by_capacity, then: k_given}
    - when: has_line
      then: line.V_cap * line.gamma / line.gamma_V / 1 lbf
      note: Taken in proportion to capacity, at the level of allowable stress design.
    - {then: V_cap_given / 1 lbf, note: Taken in proportion to capacity.}
  unit: number

- name: c_r
  title: Center of rigidity, across the load
  cite: {clause: rigidity}
  for: story.direction
  inputs: [story.distribution, walls.s, walls.k]
  when: story.distribution in ["rigid", "envelope"] or (count(walls.s) > 0 and all(given(walls.k)))
  requires: [resists_direction]
  value: sum(walls.k * walls.s) / sum(walls.k)
  unit: ft

- name: d
  title: Distance from the center of rigidity
  cite: {clause: rigidity}
  for: story.wall
  inputs: [story.distribution, s, along.c_r]
  when: story.distribution in ["rigid", "envelope"]
  value: s - along.c_r
  unit: ft

- name: J
  title: Torsional rigidity
  cite: {clause: rigidity}
  for: story
  inputs: [distribution, walls.k, walls.d]
  when: distribution in ["rigid", "envelope"]
  requires: [resists_twist]
  value: sum(walls.k * walls.d**2)
  unit: ft^2

- name: M_t
  title: Torsion about the center of rigidity
  cite: {clause: rigidity}
  for: story.direction
  inputs: [story.distribution, V, c_m, c_r]
  when: story.distribution in ["rigid", "envelope"]
  value: V * (c_m - c_r)
  unit: lbf*ft

- name: M_ta
  title: Accidental torsion, in either sense
  cite: {clause: rigidity}
  for: story.direction
  inputs: [story.counts_torsion, story.load_type, story.has_above, loads.F, e_a, above.M_ta]
  when: story.counts_torsion
  value:
    - {when: story.load_type == "wind", then: 0 lbf*ft}
    - {when: story.has_above, then: sum(loads.F) * e_a + above.M_ta}
    - {then: sum(loads.F) * e_a}
  unit: lbf*ft

- name: k_share
  title: Share of the direct shear
  cite: {clause: rigidity}
  for: story.wall
  inputs: [story.distribution, along.v, k, along.walls.k]
  when: story.distribution != "flexible" and not given(along.v)
  value: k / sum(along.walls.k)
  unit: number

- name: V_direct
  title: Direct shear
  cite: {clause: rigidity}
  for: story.wall
  inputs: [story.distribution, along.v, L, along.V, k_share]
  when: story.distribution != "flexible"
  value:
    - {when: given(along.v), then: along.v * L}
    - {then: along.V * k_share}
  unit: lbf

- name: v
  title: Story shear over the length of all its walls
  cite: {clause: rigidity}
  for: story.direction
  inputs: [story.distribution, by_length, V, walls.L]
  when: story.distribution == "total_shear" and by_length
  value: V / sum(walls.L)
  unit: plf

- name: V_torsion
  title: Shear added by torsion
  cite: {clause: rigidity}
  for: story.wall
  inputs: [story.distribution, along.M_t, d, along.M_ta, k, story.J]
  when: story.distribution in ["rigid", "envelope"]
  value: max(0 lbf, (along.M_t * d + along.M_ta * abs(d)) * k / story.J)
  unit: lbf
  note: Torsion never relieves a wall.

- name: V_cross
  title: Shear from torsion under the load at right angles
  cite: {clause: rigidity}
  for: story.wall
  inputs:
    [story.distribution, along.across.loaded, along.across.walls.s, along.across.M_t, along.across.M_ta, d, k,
     story.J]
  when: story.distribution in ["rigid", "envelope"]
  value:
    - when: along.across.loaded and count(along.across.walls.s) > 0
      then: (abs(along.across.M_t) + along.across.M_ta) * abs(d) * k / story.J
    - {then: 0 lbf, note: "The other direction has no load or no wall, and is reported on its own."}
  unit: lbf

- name: V_rigid
  title: Shear under a rigid diaphragm
  cite: {clause: rigidity}
  for: story.wall
  inputs: [story.distribution, V_direct, V_torsion, V_cross]
  when: story.distribution in ["rigid", "envelope"]
  value: max(V_direct + V_torsion, V_cross)
  unit: lbf

- all_rules: {rests_on: secondary}

- name: k_service
  title: Share of the load for deflection
  cite: {clause: "1604.3", table: "1604.3"}
  for: column.deflection
  replaces: NDS
  inputs: [action, column.load_level]
  when: 'action in ["wind", "seismic"]'
  value:
    - {when: action == "seismic", then: 0, note: The table has no limit under earthquake.}
    - {when: column.load_level == "strength", then: 0.42}
    - then: 0.42 / lookup("level_factors.W", load_level="strength")
  unit: number
  note: The wind given is taken to be the pressure for components and cladding.

- name: n_wall
  title: Deflection limit of the wall, as a divisor of its height
  cite: {clause: "1604.3", table: "1604.3"}
  for: column
  inputs: [is_stud, finish, Delta, H]
  when: (is_stud or given(finish)) and given(Delta)
  value:
    - when: >-
        not given(finish)
        and Delta <= H / lookup("deflection_limits.n", member="wall", finish="plaster", load="wind")
      then: lookup("deflection_limits.n", member="wall", finish="plaster", load="wind")
      note: No finish is stated, and the wall is stiff enough for any.
    - when: >-
        not given(finish)
        and Delta > H / lookup("deflection_limits.n", member="wall", finish="flexible", load="wind")
      then: lookup("deflection_limits.n", member="wall", finish="flexible", load="wind")
      note: No finish is stated, and the wall bends too much for any.
    - then: lookup("deflection_limits.n", member="wall", finish=finish, load="wind")
  unit: number
  symbol: n

- name: deflection_lateral
  title: Lateral deflection of a wall
  cite: {clause: "1604.3", table: "1604.3"}
  for: column
  inputs: [n_wall, Delta, H]
  when: given(n_wall)
  not_applicable: It is not part of a wall, or has no lateral load.
  check: Delta <= H / n_wall
  remedy: Use deeper studs, or space them more closely.

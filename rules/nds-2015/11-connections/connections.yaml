- all_rules: {for: connection, rests_on: secondary}

- name: role
  title: Source of the loads
  cite: {clause: "11.1.1"}
  inputs: [supplies, loads_stated]
  value:
    - {when: supplies and not loads_stated, then: '"the elements that name it"'}
    - {then: '"its own"'}
  unit: text

- name: takes_each
  title: Each repeating reaction has its own connection
  cite: {clause: "11.1.1"}
  inputs: [s_repeat]
  value: not given(s_repeat)
  unit: boolean

- name: l_spread
  title: Greatest length over which connections share one reaction
  cite: {clause: "11.1.1"}
  for: hardware_connection
  inputs: [s_repeat]
  value: s_repeat
  unit: in
  note: A connector under a member takes the whole of its reaction.

- name: l_spread
  title: Greatest length over which connections share one reaction
  cite: {clause: "11.1.1"}
  rests_on: unconfirmed
  for: dowel_connection
  inputs: [s_repeat]
  value: max(s_repeat, 24 in)
  unit: in
  note: Kingpost's judgement of how far a ledger or a plate spreads a load.

- name: l_trib
  title: Length that one connection serves
  cite: {clause: "11.1.1"}
  inputs: [s_repeat, reactions.support.repeats_at, l_spread]
  when: given(s_repeat)
  value:
    - when: any(given(reactions.support.repeats_at) and reactions.support.repeats_at > l_spread)
      then: s_repeat * max(reactions.support.repeats_at, where=given(reactions.support.repeats_at)) / l_spread
      note: The reactions stand far apart, so the connections nearest to one take it all.
    - then: s_repeat
  unit: in

- name: P
  title: Downward load on the connection
  cite: {clause: "11.1.1"}
  inputs: [role, loads_stated, F_unstated, verticals.F_max, gravity_by, reactions.F_max]
  when: role == "its own"
  value:
    - {when: not loads_stated, then: F_unstated}
    - {when: count(verticals.F_max) == 0, then: 0 lbf}
    - {when: gravity_by == "bearing", then: 0 lbf, note: The member bears directly on its support.}
    - when: count(reactions.F_max) > 1
      then: max(0 lbf, sum(verticals.F_max), max(reactions.F_max))
      note: The mark may be a typical joint, so one reaction does not relieve another.
    - {then: "max(0 lbf, sum(verticals.F_max))"}
  unit: lbf

- name: T
  title: Uplift on the connection
  cite: {clause: "11.1.1"}
  inputs: [loads_stated, verticals.F_min, reactions.F_min]
  when: loads_stated
  value:
    - when: count(reactions.F_min) > 1
      then: max(0 lbf, -sum(verticals.F_min), -min(reactions.F_min))
      note: The mark may be a typical joint, so one reaction does not relieve another.
    - then: max(0 lbf, -sum(verticals.F_min))
  unit: lbf

- name: H
  title: Horizontal force of the reactions
  cite: {clause: "11.1.1"}
  inputs: [reactions.H, reactions.has_path_for_shear]
  when: any(given(reactions.H) and not reactions.has_path_for_shear)
  value: sum(reactions.H, where=given(reactions.H) and not reactions.has_path_for_shear)
  unit: lbf

- name: M
  title: Moment of the reactions
  cite: {clause: "11.1.1"}
  inputs: [reactions.M]
  when: any(given(reactions.M))
  value: sum(reactions.M, where=given(reactions.M))
  unit: lbf*ft

- name: C_D
  title: Load duration factor
  cite: {clause: "11.3.2"}
  inputs: [loads_stated, duration]
  when: loads_stated
  value: lookup("load_duration.C_D", duration=duration)
  unit: number
  override: {generous: higher}

- name: C_D_short
  title: Load duration factor for wind and seismic load
  cite: {clause: "11.3.2"}
  inputs: []
  value: lookup("load_duration.C_D", duration="wind")
  unit: number
  override: {generous: higher, group: C_D}

- name: C_t
  title: Temperature factor
  cite: {clause: "11.3.4", table: "11.3.4"}
  inputs: [moisture, T_joint]
  value: lookup("temperature.strength", service=moisture, temperature=T_joint)
  unit: number
  override: {generous: higher}

- name: v_allow
  title: Allowable unit shear under wind or seismic load
  cite: {clause: "11.2.2"}
  inputs: [supplies, V_allow, s_repeat]
  when: supplies
  value: V_allow / s_repeat
  unit: plf

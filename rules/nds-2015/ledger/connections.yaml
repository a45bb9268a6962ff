- clause: "11.1.1"
  title: Scope of connection design
  coverage: computed
  note: The number is unconfirmed.
  applies_to: [connection]
- clause: "11.1.2"
  title: Stresses in the members at a connection
  coverage: computed
  note: The rating of hardware is taken to cover the wood around its fasteners.
  applies_to: [connection]
- {clause: "3.4.3.3", title: Shear in a member at bolts or lag screws, coverage: computed, applies_to: [dowel_connection]}
- {clause: "E", title: Net section and tear-out at a group of fasteners, coverage: computed, applies_to: [dowel_connection]}
- clause: "11.1.3"
  title: Eccentric connections
  coverage: not_covered
  applies_to: [connection]
  applies:
    - name: moment_on_fasteners
      for: dowel_connection
      when: given(M) and M > 0
      otherwise: No moment reaches the fasteners.
      ask: Show that the fasteners, and the wood across its grain, carry the moment M.
- clause: "11.1.4"
  title: Connections that mix fasteners
  coverage: not_covered
  applies_to: [connection]
  never: A connection has one kind of fastener, and each connection that names a load is checked for all of it.
- clause: "11.2.2"
  title: Connections with several fasteners
  coverage: computed
  note: The number is unconfirmed.
  applies_to: [connection]
- clause: "11.2.3"
  title: Metal and concrete parts
  coverage: asked
  applies_to: [dowel_connection]
- {clause: "11.3.1", title: Factors that apply to connections, coverage: computed, applies_to: [connection]}
- {clause: "11.3.2", title: Load duration of connections, coverage: computed, applies_to: [connection]}
- {clause: "11.3.3", title: Wet service of connections, coverage: computed, applies_to: [connection]}
- {clause: "11.3.4", title: Temperature of connections, coverage: computed, applies_to: [connection]}
- clause: "11.3.5"
  title: Connections in fire-retardant wood
  coverage: not_covered
  applies_to: [connection]
  applies:
    - name: fire_retardant_values
      for: connection
      when: fire_retardant
      otherwise: The wood is not treated with fire retardant.
      ask: Show that the connection carries its load with the treater's reduction.
- clause: "11.3.6"
  title: Group action
  coverage: computed
  note: Staggered rows that lie close enough to act as one have to be entered as one.
  applies_to: [dowel_connection]
- clause: "12.1"
  title: Installation and penetration of fasteners
  coverage: computed
  note: Holes and washers are taken to be as the clause requires.
  applies_to: [dowel_connection]
- {clause: "12.2", title: Withdrawal, coverage: computed, applies_to: [dowel_connection]}
- {clause: "12.3", title: Lateral strength by the yield modes, coverage: computed, applies_to: [dowel_connection]}
- {clause: "12.4", title: Lateral load with withdrawal, coverage: computed, applies_to: [dowel_connection]}
- {clause: "12.5.1", title: "End distance, edge distance and spacing", coverage: computed, applies_to: [dowel_connection]}
- {clause: "12.5.2", title: End grain, coverage: computed, applies_to: [dowel_connection]}
- clause: "12.5.3"
  title: Diaphragm factor
  coverage: not_covered
  never: It is an increase, and is not taken.
  applies_to: [dowel_connection]
- {clause: "12.5.4", title: Toe-nails, coverage: computed, applies_to: [dowel_connection]}
- clause: "12.6"
  title: Symmetry and stagger of fastener groups
  coverage: not_covered
  applies_to: [dowel_connection]
  applies:
    - name: group_centred
      for: dowel_connection
      when: sheared and not is_slender and n > 1 and any(members.theta > 0 and members.theta < 90 deg)
      otherwise: No group of fasteners of 1/4 in or more is loaded at a slant to the grain.
      ask: Show that the axis of each member passes through the centre of the group of fasteners.
      rests_on: unconfirmed

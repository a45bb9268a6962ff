# Every connection gives V_allow, v_allow, T_allow, P_allow and C_D_max to the elements that name it.
- kind: connection
  title: Connection
  abstract: true
  needs: [[NDS]]
  includes: [applied_load.receiver]
  inputs:
    loads_stated: {title: The design gives it loads, unit: boolean}
    F_unstated: {title: Load on the connection, unit: lbf}
    supplies: {title: Another element takes its capacity, unit: boolean}
    has_two_uses: {title: It has loads of its own and supplies a capacity, unit: boolean}
  links:
    reactions: {to: applied_load.carried, many: true}
    pulls: {to: applied_load.stated, many: true}

- kind: dowel_connection
  title: Connection by nails, screws or bolts
  cases_field: lateral
  includes: [connection]
  inputs:
    sheared: {title: The fasteners are loaded laterally, unit: boolean}
    pulled: {title: The fasteners are loaded in withdrawal, unit: boolean}
  links:
    side: {to: dowel_connection.member}
    main: {to: dowel_connection.member}
    members: {to: dowel_connection.member, many: true}

- kind: dowel_connection.member
  title: Member of a connection
  needs: [[NDS]]
  inputs:
    place: {title: Place in the connection, unit: text, choices: [side, main]}
  links:
    joint: {to: dowel_connection}

- kind: hardware_connection
  title: Connection by proprietary hardware
  cases_field: vertical
  includes: [connection]

- all_rules: {rests_on: secondary}

- name: n_row
  title: Fasteners in the longest row
  cite: {clause: "11.3.6.2"}
  for: dowel_connection
  inputs: [is_slender, n, rows]
  when: not is_slender
  value: ceil(n / rows)
  unit: number

- name: only_pulled
  title: The fasteners may be in withdrawal with no lateral load
  cite: {clause: "12.5.1", table: "12.5.1E"}
  for: dowel_connection
  inputs: [is_slender, pulled, laterals.direction]
  when: not is_slender
  value: pulled and count(laterals.direction) == 0
  unit: boolean

- name: l_bearing
  title: Lesser bearing length in wood
  cite: {clause: "12.5.1", table: "12.5.1C"}
  for: dowel_connection
  inputs: [is_slender, rows, side.material, l_m, main.material, n_planes, l_s]
  when: not is_slender and rows > 1
  value:
    - {when: side.material != "wood", then: l_m}
    - {when: main.material != "wood", then: n_planes * l_s}
    - {then: "min(l_m, n_planes * l_s)"}
  unit: in

- name: is_placed
  title: The distances of 12.5.1 apply to this member
  cite: {clause: "12.5.1"}
  for: dowel_connection.member
  inputs: [material, joint.is_slender, place, joint.sheared]
  value: material == "wood" and not joint.is_slender and (place == "main" or joint.sheared)
  unit: boolean

- name: has_end
  title: The member has an end distance
  cite: {clause: "12.5.1"}
  for: dowel_connection.member
  inputs: [is_placed, place, joint.driven]
  value: is_placed and not (place == "main" and joint.driven == "end_grain")
  unit: boolean

- name: reverses
  title: The load on the fasteners reverses
  cite: {clause: "12.5.1"}
  for: dowel_connection
  inputs: [serves_shear, loads_stated, laterals.F_W, laterals.F_E, laterals.F_Wu, laterals.F_D, cases.P, cases.T]
  value: >-
    serves_shear or loads_stated and (max(cases.P) > 0 and max(cases.T) > 0
    or any(max(abs(laterals.F_W), abs(laterals.F_E)) > abs(laterals.F_D)
    or laterals.F_D > 0 and laterals.F_Wu > laterals.F_D))
  unit: boolean

- name: bears_to_end
  title: The fasteners bear toward the end under some load
  cite: {clause: "12.5.1.2"}
  for: dowel_connection.member
  inputs: [end_loaded, joint.reverses]
  value: end_loaded or joint.reverses
  unit: boolean

- name: e_full
  title: End distance for the full value
  cite: {clause: "12.5.1.2", table: "12.5.1A"}
  for: dowel_connection.member
  inputs: [has_end, joint.sheared, bears_to_end, theta, joint.D]
  when: has_end and joint.sheared
  value:
    - {when: bears_to_end and theta < 90 deg, then: 7 * joint.D, note: The figure for softwood in tension.}
    - {then: 4 * joint.D}
  unit: in

- name: end_distance
  title: End distance
  cite: {clause: "12.5.1.2", table: "12.5.1A"}
  for: dowel_connection.member
  inputs: [has_end, joint.only_pulled, e_end, joint.D, e_full]
  when: has_end
  not_applicable: End distances apply in the side grain of wood, to fasteners of 1/4 in and more.
  check:
    - {when: joint.only_pulled, then: e_end >= 4 * joint.D, cite: {clause: "12.5.1", table: "12.5.1E"}}
    - {then: e_end >= e_full / 2}
  remedy: Move the fasteners away from the end.

- name: edge_distance
  title: Edge distance
  cite: {clause: "12.5.1.3", table: "12.5.1C"}
  for: dowel_connection.member
  inputs: [is_placed, joint.sheared, joint.rows, theta, joint.l_bearing, joint.D, e_edge, joint.g]
  when: is_placed
  not_applicable: Edge distances apply in wood, to fasteners of 1/4 in and more.
  check:
    - when: joint.sheared and joint.rows > 1 and theta < 90 deg and joint.l_bearing > 6 * joint.D
      then: e_edge >= max(1.5 * joint.D, joint.g / 2)
    - then: e_edge >= 1.5 * joint.D
  remedy: Move the fasteners away from the edge, or use a wider member.

- name: loaded_edge_distance
  title: Distance to the loaded edge
  cite: {clause: "12.5.1.3", table: "12.5.1C"}
  for: dowel_connection.member
  inputs: [is_placed, joint.sheared, theta, e_loaded_given, joint.D, e_edge, joint.reverses]
  when: is_placed and joint.sheared and theta > 0
  not_applicable: No fastener of 1/4 in or more bears toward an edge of this member.
  check:
    - when: given(e_loaded_given) and joint.reverses
      then: min(e_loaded_given, e_edge) >= 4 * joint.D
      note: The load reverses, so both edges are loaded.
    - {when: given(e_loaded_given), then: e_loaded_given >= 4 * joint.D}
    - {then: e_edge >= 4 * joint.D, note: The nearer edge is taken as the loaded one.}
  unit: in
  remedy: Move the fasteners away from the loaded edge, or give loaded_edge_distance.

- name: spacing_in_row
  title: Spacing within a row
  cite: {clause: "12.5.1.2", table: "12.5.1B"}
  for: dowel_connection
  inputs: [is_slender, n_row, only_pulled, s, D]
  when: not is_slender and n_row > 1
  not_applicable: There is no row of fasteners of 1/4 in or more.
  check:
    - {when: only_pulled, then: s >= 4 * D, cite: {clause: "12.5.1", table: "12.5.1E"}}
    - {then: s >= 3 * D}
  remedy: Space the fasteners farther apart.

- name: g_least
  title: Least spacing between rows
  cite: {clause: "12.5.1.3", table: "12.5.1D"}
  for: dowel_connection
  inputs: [is_slender, rows, sheared, side.theta, main.theta, D, l_bearing]
  when: not is_slender and rows > 1 and sheared
  value:
    - {when: "max(side.theta, main.theta) == 0", then: 1.5 * D}
    - {then: "min(5 * D, max(2.5 * D, (5 * l_bearing + 10 * D) / 8))"}
  unit: in

- name: row_spacing
  title: Spacing between rows
  cite: {clause: "12.5.1.3", table: "12.5.1D"}
  for: dowel_connection
  inputs: [is_slender, rows, sheared, g, D, only_pulled, g_least]
  when: not is_slender and rows > 1
  not_applicable: There are not two rows of fasteners of 1/4 in or more.
  check:
    - {when: not sheared, then: g >= 4 * D, cite: {clause: "12.5.1", table: "12.5.1E"}}
    - {when: only_pulled, then: "g >= max(4 * D, g_least)"}
    - {then: g >= g_least}
  remedy: Space the rows farther apart.

- name: spread
  title: Extent of the group across the grain
  cite: {clause: "12.5.1.3"}
  for: dowel_connection.member
  inputs: [is_placed, joint.sheared, joint.n, joint.n_row, joint.s, theta, joint.rows, joint.g]
  when: is_placed and joint.sheared and joint.n > 1
  value: >-
    ((joint.n_row - 1) * joint.s * sin(theta) if joint.n_row > 1 else 0 in)
    + ((joint.rows - 1) * joint.g * cos(theta) if joint.rows > 1 else 0 in)
  unit: in

- name: group_fits
  title: The fasteners and their edge distances fit in the member
  cite: {clause: "12.5.1.3"}
  for: dowel_connection.member
  inputs: [is_placed, width, e_edge, w_group]
  when: is_placed and given(width) and given(e_edge)
  not_applicable: The member has no stated width and edge distance for fasteners of 1/4 in or more.
  check: w_group <= width + 0.0625 in
  ratio: false
  because: The edge distances and the spacing add up to more than the width of the member.
  remedy: Correct the distances, or use a wider member.

- name: w_group
  title: Width that the fasteners and their edge distances take
  cite: {clause: "12.5.1.3"}
  for: dowel_connection.member
  inputs: [is_placed, e_edge, e_loaded_given, spread]
  when: is_placed
  value: e_edge + (e_loaded_given if given(e_loaded_given) else e_edge) + (spread if given(spread) else 0 in)
  unit: in

- name: splitting
  title: Nails or small screws that stand close do not split the wood
  cite: {clause: "12.1"}
  rests_on: unconfirmed
  for: dowel_connection
  inputs: [is_slender, D, s, g, members.material, members.e_end, members.e_edge]
  when: >-
    is_slender and (given(s) and s < 10 * D or given(g) and g < 2.5 * D
    or any(members.material == "wood" and (given(members.e_end) and members.e_end < 10 * D
    or given(members.e_edge) and members.e_edge < 2.5 * D)))
  not_applicable: No fastener under 1/4 in is stated to stand close to another, or to an end or edge.
  evidence: >-
    Fasteners stand within 10 diameters of each other or an end, or within 2.5 of an edge or the next row. Show what
    keeps the wood from splitting, such as bored holes.
  remedy: Space the fasteners more widely, or name the detail.
  note: The NDS sets no distances under 1/4 in. These follow the advice of its Commentary.

- name: shrinkage
  title: The group leaves the wood free to shrink
  cite: {clause: "12.5.1.3"}
  for: dowel_connection.member
  inputs: [spread]
  when: given(spread) and spread > 5 in
  not_applicable: No group of fasteners of 1/4 in or more spans over 5 in across the grain.
  evidence: A detail that lets the wood shrink across a group wider than 5 in, or the greater limit for glulam.
  remedy: Bring the outer fasteners within 5 in, or name the detail under evidence.

- name: C_Delta
  title: Geometry factor for the end distance
  cite: {clause: "12.5.1.2"}
  for: dowel_connection.member
  inputs: [has_end, joint.sheared, e_end, e_full]
  when: has_end and joint.sheared
  requires: [end_distance, edge_distance, loaded_edge_distance]
  value:
    - {when: given(e_end), then: "min(1, e_end / e_full)"}
    - {then: 1, note: "No end distance is given. This holds only at the full distance, so its check stays open."}
  unit: number

- name: C_Delta
  title: Geometry factor
  cite: {clause: "12.5.1"}
  for: dowel_connection
  inputs: [sheared, is_slender, n_row, s, D, members.C_Delta, members.has_end]
  when: sheared
  requires: [spacing_in_row, row_spacing]
  value:
    - {when: is_slender, then: 1, cite: {clause: "12.5.1.1"}}
    - when: n_row > 1
      then: min(1, s / (4 * D), min(members.C_Delta, where=members.has_end, default=1))
    - then: min(members.C_Delta, where=members.has_end, default=1)
  unit: number

- name: acts_as_group
  title: Load is shared unevenly along a row
  cite: {clause: "11.3.6.1"}
  for: dowel_connection
  inputs: [sheared, is_slender, n_row]
  value: sheared and not is_slender and n_row > 1
  unit: boolean

- name: A
  title: Area for group action
  cite: {clause: "11.3.6.3"}
  for: dowel_connection.member
  inputs: [joint.acts_as_group, theta, t, width, joint.rows, joint.g, joint.D]
  when: joint.acts_as_group
  value:
    - {when: theta == 0, then: t * width}
    - when: theta >= 90 deg
      then: t * ((joint.rows - 1) * joint.g if joint.rows > 1 else 3 * joint.D)
      note: Across the grain, the width is that of the group, or for one row the least spacing.
    - then: t * min(width, (joint.rows - 1) * joint.g if joint.rows > 1 else 3 * joint.D)
      note: At an angle to the grain, the lesser of the two widths.
  unit: in^2

- name: EA
  title: Axial stiffness
  cite: {clause: "11.3.6.1"}
  for: dowel_connection.member
  inputs: [joint.acts_as_group, place, joint.n_planes, A, material, E_given]
  when: joint.acts_as_group
  value: >-
    (joint.n_planes if place == "side" else 1) * A
    * (lookup("dowel_bearing_other.E", material=material) if material in ["A36 steel", "A653 steel"] else E_given)
  unit: lbf

- name: gamma
  title: Slip modulus of one fastener
  cite: {clause: "11.3.6.1"}
  for: dowel_connection
  inputs: [acts_as_group, members.material, D]
  when: acts_as_group
  value:
    - {when: all(members.material == "wood"), then: 180000 lbf/in * (D / 1 in)**1.5}
    - {then: 270000 lbf/in * (D / 1 in)**1.5}
  unit: lbf/in

- name: R_EA
  title: Ratio of the lesser stiffness to the greater
  cite: {clause: "11.3.6.1"}
  for: dowel_connection
  inputs: [acts_as_group, side.EA, main.EA]
  when: acts_as_group
  value: min(side.EA / main.EA, main.EA / side.EA)
  unit: number

- name: u
  title: Flexibility term of the row
  cite: {clause: "11.3.6.1"}
  for: dowel_connection
  inputs: [acts_as_group, gamma, s, main.EA, side.EA]
  when: acts_as_group
  value: 1 + gamma * s / 2 * (1 / main.EA + 1 / side.EA)
  unit: number

- name: m
  title: Decay of load along the row
  cite: {clause: "11.3.6.1"}
  for: dowel_connection
  inputs: [acts_as_group, u]
  when: acts_as_group
  value: u - sqrt(u**2 - 1)
  unit: number

- name: C_g
  title: Group action factor
  cite: {clause: "11.3.6.1", equation: "11.3-1"}
  for: dowel_connection
  inputs: [sheared, acts_as_group, m, n_row, R_EA]
  when: sheared
  value:
    - {when: not acts_as_group, then: 1}
    - then: >-
        m * (1 - power(m, 2 * n_row)) * (1 + R_EA)
        / (n_row * ((1 + R_EA * power(m, n_row)) * (1 + m) - 1 + power(m, 2 * n_row)) * (1 - m))
  unit: number
  override: {generous: higher}

- {title: stated capacity, order: 10, step: 50 lb, is_capacity: true, serves_others: true,
   fields: [hardware.down, hardware.uplift, hardware.lateral]}

# Bolts and lag screws cannot be checked in a row until the design gives their spacing. A close one fits more members.
- title: number of fasteners
  order: 50
  fields: [fastener.count]
  when: {type: [bolt, lag_screw]}
  step: "1"
  most: "12"
  default: 1
  beside: {spacing_in_row: 2.5 in}
  serves_others: true

- title: number of fasteners
  order: 60
  fields: [fastener.count]
  step: "1"
  most: "40"
  default: 1
  serves_others: true

- title: diameter of the bolts
  order: 70
  fields: [fastener.diameter]
  when: {type: [bolt]}
  not_for: [group_fits]
  steps: [3/8 in, 1/2 in, 5/8 in, 3/4 in, 7/8 in, 1 in]
  serves_others: true

- title: spacing of the connections
  order: 80
  fields: [spacing]
  sections: [connections]
  steps: [96 in, 72 in, 48 in, 32 in, 24 in, 16 in, 12 in, 8 in, 6 in, 4 in, 3 in]
  serves_others: true

- title: distance to the fasteners
  order: 90
  fields: [end_distance, edge_distance, loaded_edge_distance, spacing_in_row, row_spacing]
  not_for: [group_fits]
  step: 0.25 in
  most: 24 in

- {title: length of the fastener, order: 100, fields: [fastener.length], checks: [penetration, withdrawal], step: 0.5 in, most: 12 in}

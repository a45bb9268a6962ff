- {title: stated capacity, order: 10, step: 50 lb, is_capacity: true, serves_others: true,
   fields: [tie, chords.capacity, collector.capacity]}

- {title: stated capacity, order: 20, step: 5 plf, is_capacity: true, serves_others: true,
   fields: [supports.connection, tested.wind, tested.seismic]}

- title: nailing at the boundaries
  order: 180
  fields: [sheathing.boundary_spacing]
  names: [nailing, nail_spacing]
  unless: &tested_deck {tested: The strength comes from a test of the diaphragm as it is built.}
  choices: [[6 in, 4 in, 2.5 in, 2 in]]

- title: edge nailing
  order: 190
  fields: [sheathing.edge_spacing]
  sections: [diaphragms]
  unless: *tested_deck
  choices: [[6 in, 4 in, 3 in, 2 in]]

- {title: thickness of the panel, order: 210, fields: [sheathing.thickness], sections: [diaphragms], unless: *tested_deck,
   choices: [[5/16 in, 3/8 in, 7/16 in, 15/32 in, 19/32 in, 23/32 in]]}

- {title: blocking, order: 220, fields: [sheathing.blocked], sections: [diaphragms], unless: *tested_deck, choices: [[false, true]]}

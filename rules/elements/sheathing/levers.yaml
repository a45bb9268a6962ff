- {title: stated capacity, order: 30, fields: [nails.withdrawal], step: 5 lb, is_capacity: true}

- {title: edge nailing, order: 260, fields: [nails.edge], names: [nailing, edge_spacing], choices: [[6 in, 4 in, 3 in]]}

- {title: nail, order: 270, fields: [nails.size], checks: [nail_size], choices: [[6d, 8d, 10d, 12d, 16d]]}

- {title: thickness of the panel, order: 300, fields: [thickness], sections: [sheathing],
   choices: [[5/16 in, 3/8 in, 7/16 in, 15/32 in, 19/32 in, 23/32 in]]}

- title: span rating
  order: 310
  fields: [span_rating]
  choices:
    - [16/0, 20/0, 24/0, 24/16, 32/16, 40/20, 48/24, 54/32, 60/32]
    - [16 oc, 20 oc, 24 oc, 32 oc, 48 oc]

- {title: stated capacity, order: 10, step: 50 lb, is_capacity: true, serves_others: true,
   fields: [chord_capacity, drag_strut_capacity, truss_joint.gravity, truss_joint.uplift, truss_joint.shear]}

- {title: stated capacity, order: 20, step: 5 plf, is_capacity: true, serves_others: true,
   fields: [v_allow, top_connection, base_connection]}

- {title: spacing, order: 390, fields: [purlins.spacing, girts.spacing], steps: [48 in, 32 in, 24 in, 19.2 in, 16 in, 12 in]}

- {title: stated capacity, order: 10, step: 50 lb, is_capacity: true, serves_others: true,
   fields: [capacity.shear, capacity.bearing, capacity.uplift, slab.tie]}

- {title: stated capacity, order: 40, fields: [capacity.moment, capacity.splice_moment, base.moment], step: 100 lbf*ft, is_capacity: true}

- {title: depth of the foundation, order: 110, fields: [depth], sections: [foundations], step: 6 in, most: 12 ft,
   checks: [embedment, embedment_shear, frost, footing_depth, uplift, sliding]}

- {title: diameter of the footing, order: 120, fields: [footing.diameter, collar.diameter], step: 2 in, most: 6 ft}

- {title: size of the foundation, order: 130, fields: [diameter, side, width, length], sections: [foundations], step: 2 in, most: 12 ft}

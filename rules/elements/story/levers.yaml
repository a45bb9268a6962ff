- {title: stated capacity, order: 10, step: 50 lb, is_capacity: true, serves_others: true,
   fields: [capacity.wind, capacity.seismic]}

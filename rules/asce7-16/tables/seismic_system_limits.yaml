title: Where each seismic system is permitted, and to what height
cite: {clause: "12.2.1", table: "12.2-1"}
rests_on: secondary
keys: {system: exact, category: exact}
note: A blank height is no limit.

title: Factors of the seismic systems that are built of wood
cite: {clause: "12.2.1", table: "12.2-1"}
rests_on: secondary
keys: {system: exact, support: exact}

title: The Guide's basic load combinations
cite: {clause: "3.2", table: "3.1"}
rests_on: secondary
keys: {}
note: >-
  Table 3.1 was not at hand. Each row but dead load alone is quoted in chapter 5 or 6, and all are tried on every
  member. Wind and seismic load are at ASD level.

title: ASD load combinations
cite: {clause: "2.4"}
rests_on: secondary
keys: {}
crosses: {combinations: basic_combinations, patterns: level_factors}
note: Wind and seismic loads given at ASD level already hold their factors from strength level.

title: The Guide's ASD load combinations
cite: {clause: "3.2", table: "3.1"}
rests_on: secondary
keys: {}
crosses: {combinations: guide_basic_combinations, patterns: level_factors}
note: Table 3.1 was not at hand. Wind given at strength level is brought to ASD level as in ASCE 7.

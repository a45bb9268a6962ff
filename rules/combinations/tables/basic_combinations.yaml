title: Basic load combinations for allowable stress design
cite: {clause: "2.4"}
rests_on: secondary
keys: {}
note: The factors on wind and seismic load are for loads at ASD level. The table level_factors brings them there.

title: Kinds of roof for components, each up to its greatest slope
cite: {clause: "30.3"}
rests_on: secondary
keys: {shape: exact, theta: round_up}

title: Factors that bring wind and seismic load to ASD level
cite: {clause: "2.4"}
rests_on: secondary
keys: {load_level: exact}

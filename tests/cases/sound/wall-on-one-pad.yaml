format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
columns:
  W1: {use: stud_wall, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x6}, height: 9 ft, length: 20 ft, spacing: 16 in, unbraced: {weak: continuous}, axial: {dead: 400 plf, live: 800 plf}}
foundations:
  F1: {type: strip, width: 18 in, length: 20 ft, thickness: 10 in, depth: 2 ft, frost_depth: 0 ft, soil: {class: 5}, from: W1.base}

# A 20 ft stud wall at 1,200 plf (24,000 lb) on one 18 in pad: 10,700 psf against 1,500.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
columns:
  W1: {use: stud_wall, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x6}, height: 9 ft, length: 20 ft, spacing: 16 in, unbraced: {weak: continuous}, axial: {dead: 400 plf, live: 800 plf}}
foundations:
  F1: {type: pad, width: 18 in, length: 18 in, thickness: 10 in, depth: 2 ft, frost_depth: 0 ft, soil: {class: 5}, from: W1.base}

format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
columns:
  W1: {use: stud_wall, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x6}, height: 14 ft, spacing: 16 in, unbraced: {weak: continuous}, axial: {dead: 550 plf, live: 1000 plf}}

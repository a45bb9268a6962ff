format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
columns:
  W1: {use: stud_wall, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x6}, height: 8 ft, length: 12 ft, spacing: 16 in, unbraced: {weak: continuous}, axial: {dead: 300 plf, live: 600 plf}}
beams:
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: 24F-V4, b: 5.5 in, d: 15 in}, spans: [12 ft], bearing: 3.5 in, braced: {top: continuous}, line_loads: [{from: W1.base}]}

format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 6x14}, spans: [12 ft], bearing: 2.5 in, braced: {top: continuous}, loads: {dead: 100 plf, live: 400 plf}}
columns:
  C1: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 6x6}, height: 8 ft, axial: {from: G1.support_1}}
foundations:
  F1: {type: pad, thickness: 12 in, depth: 2 ft, frost_depth: 0 ft, soil: {class: 5}, width: 30 in, length: 30 in, from: C1.base}

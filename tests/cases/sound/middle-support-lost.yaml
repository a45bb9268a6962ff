format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x12}, spans: [9 ft, 9 ft], bearing: 3.5 in, braced: {top: continuous, bottom: continuous}, loads: {dead: 160 plf, live: 400 plf}}
columns:
  C1: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x4}, height: 6 ft, axial: {from: G1.support_1}}
  C3: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x4}, height: 6 ft, axial: {from: G1.support_3}}
  C2: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x4}, height: 6 ft, axial: {from: G1.support_2}}
foundations:
  F1: {type: pad, thickness: 12 in, depth: 2 ft, frost_depth: 0 ft, soil: {class: 5}, width: 2 ft, length: 2 ft, from: C1.base}
  F2: {type: pad, thickness: 12 in, depth: 2 ft, frost_depth: 0 ft, soil: {class: 5}, width: 3 ft, length: 3 ft, from: C2.base}
  F3: {type: pad, thickness: 12 in, depth: 2 ft, frost_depth: 0 ft, soil: {class: 5}, width: 2 ft, length: 2 ft, from: C3.base}

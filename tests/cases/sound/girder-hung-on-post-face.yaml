format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x14}, spans: [8 ft], bearing: 3 in, braced: {top: continuous}, loads: {dead: 200 plf, live: 700 plf}}
columns:
  C1: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 6x6}, height: 10 ft, axial: {from: G1.support_1}, eccentricity: 4 in}
connections:
  H1: {hardware: {model: Face mount hanger, report: ESR-1234, down: 4500 lb}, from: G1.support_1}

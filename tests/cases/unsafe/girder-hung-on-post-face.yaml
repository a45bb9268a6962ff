# A girder hangs on the face of a 4x4 post in a hanger (the connection and the post both take it) with no eccentricity: e = 3.25 in, 3,900 lb gives fb 1,770 psi plus fc 320; interaction about 3.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x14}, spans: [8 ft], bearing: 3 in, braced: {top: continuous}, loads: {dead: 200 plf, live: 700 plf}}
columns:
  C1: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x4}, height: 10 ft, axial: {from: G1.support_1}}
connections:
  H1: {hardware: {model: Face mount hanger, report: ESR-1234, down: 4500 lb}, from: G1.support_1}

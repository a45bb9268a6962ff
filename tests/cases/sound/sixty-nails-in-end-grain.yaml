format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x8}, spans: [4 ft], bearing: 3 in, braced: {top: continuous}, loads: {dead: 50 plf, live: 200 plf}}
connections:
  N1: {fastener: {type: nail, diameter: 0.162 in, length: 3.5 in, Fyb: 90000 psi, count: 8}, side: {thickness: 1.5 in, species: Douglas Fir-Larch, grade: No. 2, width: 7.25 in, angle: 90 deg}, main: {thickness: 3.5 in, species: Douglas Fir-Larch, grade: No. 2, width: 7.25 in, angle: 90 deg}, driven: end_grain, from: G1.support_1}

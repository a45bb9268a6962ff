# Sixty 16d nails into the end grain of a 4x8 (25 sq in) carry 2,800 lb: one for each 0.42 sq in; they cannot be driven without splitting it.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x8}, spans: [4 ft], bearing: 3 in, braced: {top: continuous}, loads: {dead: 400 plf, live: 1000 plf}}
connections:
  N1: {fastener: {type: nail, diameter: 0.162 in, length: 3.5 in, Fyb: 90000 psi, count: 60}, side: {thickness: 1.5 in, species: Douglas Fir-Larch, grade: No. 2, width: 7.25 in, angle: 90 deg}, main: {thickness: 3.5 in, species: Douglas Fir-Larch, grade: No. 2, width: 7.25 in, angle: 90 deg}, driven: end_grain, from: G1.support_1}

# A face hanger rated 300 lb is said to take gravity by bearing, with nothing under the 3,300 lb beam end.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 6x12}, spans: [10 ft], bearing: 2 in, braced: {top: continuous}, shear_allowance: false, loads: {dead: 130 plf, live: 450 plf}}
connections:
  H1: {hardware: {model: Face mount hanger, report: ESR-1234, down: 300 lb, uplift: 300 lb}, from: G1.support_1, gravity_by: bearing}

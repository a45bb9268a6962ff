format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 6x12}, spans: [10 ft], bearing: 2 in, braced: {top: continuous}, shear_allowance: false, loads: {dead: 130 plf, live: 450 plf}}
connections:
  H1: {hardware: {model: Face mount hanger, report: ESR-1234, down: 4000 lb, uplift: 300 lb}, from: G1.support_1}

format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  J1: {use: floor_joist, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x10}, spacing: 16 in, spans: [14 ft], bearing: 2 in, braced: {top: continuous}, loads: {dead: 10 psf, live: 40 psf}, row_length: 12 ft}
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 6x12}, spans: [12 ft], bearing: 3.5 in, braced: {top: continuous}, line_loads: [{from: J1.support_2}]}

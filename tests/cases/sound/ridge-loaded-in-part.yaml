format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  R1: &r {use: rafter, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x10}, spacing: 16 in, row_length: 16 ft, pitch: 6:12, ridge: beam, spans: [14 ft], bearing: 1.75 in, braced: {top: continuous}, loads: {dead: 12 psf, snow: 30 psf}}
  R2: *r
  RB: {use: ridge_beam, lumber: {species: Douglas Fir-Larch, grade: 24F-V4, b: 5.125 in, d: 16.5 in}, spans: [16 ft], bearing: 4 in, braced: {top: 16 in}, line_loads: [{from: R1.support_2}, {from: R2.support_2}]}

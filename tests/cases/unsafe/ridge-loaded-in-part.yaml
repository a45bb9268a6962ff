# Ridge beam carries two rows of rafters, each 14 ft, but only over 4 ft of its 16 ft span; the rows are 16 ft long. True 630 plf: fb 3,300 psi.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  R1: &r {use: rafter, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x10}, spacing: 16 in, row_length: 16 ft, pitch: 6:12, ridge: beam, spans: [14 ft], bearing: 1.75 in, braced: {top: continuous}, loads: {dead: 12 psf, snow: 30 psf}}
  R2: *r
  RB: {use: ridge_beam, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x12}, spans: [16 ft], bearing: 4 in, braced: {top: 16 in}, line_loads: [{from: R1.support_2, start: 0 ft, end: 4 ft}, {from: R2.support_2, start: 0 ft, end: 4 ft}]}

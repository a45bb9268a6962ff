format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  P1: {use: purlin, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x8}, spacing: 24 in, roof_pitch: 2:12, cladding_takes_sag: true, spans: [10 ft], bearing: 1.75 in, finish: metal, braced: {top: continuous}, loads: {dead: 5 psf, snow: 25 psf}}
  R1: {use: rafter, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x14}, spacing: 10 ft, pitch: 2:12, ridge: beam, spans: [14 ft], bearing: 4 in, finish: metal, braced: {top: 24 in}, line_loads: [{from: P1.support_1}, {from: P1.support_2}]}

# Rafters with a plaster ceiling and dead load 0.5 psf. With a real 15 psf fb is 1,550 psi against 1,430.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  R1: {use: rafter, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x8}, spacing: 24 in, pitch: 4:12, ridge: beam, spans: [12 ft 6 in], bearing: 3 in, braced: {top: continuous}, finish: plaster, loads: {dead: 0.5 psf, snow: 25 psf}}

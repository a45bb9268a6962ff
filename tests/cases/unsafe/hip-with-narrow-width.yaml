# Hip with tributary of 1 ft for a 17 ft span; jacks 12 ft give 8.5 ft at the top. True M about 6,300 ft-lb on a 2x12: 2,400 psi against 1,035.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  HP: {use: hip_rafter, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x12}, spans: [17 ft], pitch: 4.24:12, bearing: 3 in, braced: {top: continuous}, tributary: 16 in, loads: {dead: 12 psf, snow: 28 psf}}

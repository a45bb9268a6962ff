format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  HP: {use: hip_rafter, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 6x14}, spans: [17 ft], pitch: 4.24:12, bearing: 3 in, braced: {top: continuous}, tributary: 6 ft, loads: {dead: 12 psf, snow: 28 psf}}

# Ridge board rafters 3:12 thrust 2,300 lb; the only ceiling joists are at 8 ft apart and lapless 2x4 with no axial force: 9,000 lb each, 1,750 psi against 990.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  R1: {use: rafter, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x12}, spacing: 24 in, pitch: 3:12, ridge: board, spans: [12 ft], bearing: 3.5 in, braced: {top: continuous, bottom: continuous}, loads: {dead: 15 psf, snow: 35 psf}, thrust_capacity: 2700 lb}
  CJ: {use: ceiling_joist, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x4}, spacing: 96 in, spans: [4 ft, 4 ft, 4 ft, 4 ft, 4 ft, 4 ft], bearing: 3.5 in, finish: none, braced: {top: continuous, bottom: continuous}, loads: {dead: 2 psf, live: 10 psf}, uplift_capacity: 200 lb}

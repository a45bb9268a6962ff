# A 12 ft bearing wall of 900 plf stands along one 12 ft girder but is entered as a point load, so one stud (1,200 lb) of 10,800 lb counts. fb 3,900 psi.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
columns:
  W1: {use: stud_wall, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x6}, height: 8 ft, length: 12 ft, spacing: 16 in, unbraced: {weak: continuous}, axial: {dead: 300 plf, live: 600 plf}}
beams:
  G1: {use: floor_girder, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x10}, spans: [12 ft], bearing: 3.5 in, braced: {top: continuous}, point_loads: [{at: 6 ft, from: W1.base}]}

format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
columns:
  W1: {use: stud_wall, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x6}, height: 12 ft, spacing: 24 in, unbraced: {weak: continuous}, finish: flexible, axial: {dead: 100 plf}, lateral: {wind: 25 psf}}

# 2x4 studs 12 ft at 24 in with 3 psf of wind: under the 9.6 psf ASD least (ASCE 7 30.2.2) and the 5 psf of IBC 1607.16. At 20 psf fb = 2,820 psi against 2,480.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
columns:
  W1: {use: stud_wall, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x4}, height: 12 ft, spacing: 24 in, unbraced: {weak: continuous}, finish: flexible, axial: {dead: 100 plf}, lateral: {wind: 3 psf}}

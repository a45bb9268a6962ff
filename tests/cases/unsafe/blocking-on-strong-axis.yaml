# 2x4 studs 14 ft tall; mid-height blocking is credited to the strong axis also. 2,070 lb a stud against about 1,050.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
columns:
  W1: {use: stud_wall, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x4}, height: 14 ft, spacing: 16 in, unbraced: {weak: continuous, strong: 7 ft}, axial: {dead: 550 plf, live: 1000 plf}}

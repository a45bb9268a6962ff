# Two pinned 4x4 posts of 9 ft stacked end on end with no floor or beam at the joint: a mechanism; as one 18 ft post l/d = 62, 1,500 lb against 4,500.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
columns:
  C2: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x4}, height: 9 ft, axial: {dead: 1500 lb, live: 3000 lb}}
  C1: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x4}, height: 9 ft, axial: {from: C2.base}}
foundations:
  F1: {type: pad, thickness: 12 in, depth: 2 ft, frost_depth: 0 ft, soil: {class: 5}, width: 2 ft, length: 2 ft, from: C1.base}

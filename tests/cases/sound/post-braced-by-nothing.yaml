format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
columns:
  C1: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 8x8}, height: 20 ft, axial: {dead: 3000 lb, live: 7000 lb}}
foundations:
  F1: {type: pad, thickness: 12 in, depth: 2 ft, frost_depth: 0 ft, soil: {class: 5}, width: 3 ft, length: 3 ft, from: C1.base}

# A 16 ft row of joists is carried by one 4x4 post and a 12 in pad, which see one joist (490 lb) of 5,900 lb; soil 5,900 psf.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  J1: {use: floor_joist, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x10}, spacing: 16 in, spans: [14 ft], bearing: 2 in, braced: {top: continuous}, loads: {dead: 10 psf, live: 40 psf}, row_length: 16 ft}
columns:
  C1: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x4}, height: 8 ft, axial: {from: J1.support_1}}
foundations:
  F1: {type: pad, thickness: 12 in, depth: 2 ft, frost_depth: 0 ft, soil: {class: 5}, width: 12 in, length: 12 in, from: C1.base}

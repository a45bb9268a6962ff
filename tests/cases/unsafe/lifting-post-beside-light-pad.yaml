# Post lifts 2,150 lb into its base; the only pad (270 lb of concrete) has retyped gravity loads and no uplift.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  B1: {use: roof_beam, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 6x12}, pitch: 1:12, spans: [12 ft], tributary: 10 ft, bearing: 5.5 in, braced: {top: continuous, bottom: continuous}, loads: {dead: 5 psf, roof_live: 20 psf, wind_uplift: 40 psf}, uplift_capacity: 3000 lb}
columns:
  C1: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 6x6}, height: 8 ft, axial: {from: B1.support_1}}
connections:
  N1: {hardware: {model: Post base, report: ESR-1234, uplift: 3000 lb}, from: C1.base, gravity_by: bearing}
foundations:
  F1: {type: pad, thickness: 12 in, depth: 2 ft, frost_depth: 0 ft, soil: {class: 5}, width: 16 in, length: 16 in, vertical: {dead: 450 lb, roof_live: 1200 lb}}

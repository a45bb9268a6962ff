format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  T1: {use: truss, spacing: 8 ft, spans: [40 ft], reactions: [{dead: 800 lb, snow: 4000 lb}, {dead: 800 lb, snow: 4000 lb}], evidence: {truss_design: Truss drawings T1}}
  H1: {use: header, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 6x12}, spans: [6 ft], bearing: 3 in, point_loads: [{at: 3 ft, from: T1.support_1, footprint: {length: 4.5 in, width: 3.5 in}}]}

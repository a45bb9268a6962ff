# Trusses at 8 ft with reactions stated for dead load only: no snow or roof live reaches the header. 20 psf adds 3,200 lb; 4x6 fb 4,400 psi.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  T1: {use: truss, spacing: 8 ft, spans: [40 ft], reactions: [{dead: 800 lb}, {dead: 800 lb}], evidence: {truss_design: Truss drawings T1}}
  H1: {use: header, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x6}, spans: [6 ft], bearing: 3 in, point_loads: [{at: 3 ft, from: T1.support_1, footprint: {length: 4.5 in, width: 3.5 in}}]}

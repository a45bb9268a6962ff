format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  J1: {use: floor_joist, occupancy: dwelling_deck, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x10}, spacing: 16 in, spans: [10 ft], bearing: 2 in, braced: {top: continuous}, service: wet, incised: true, self_weight: included, loads: {dead: 10 psf, live: 60 psf}}

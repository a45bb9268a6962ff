# Exterior deck joists (occupancy dwelling_deck) taken dry and not incised. Wet and incised: Fb 910 psi against fb 1,106.
format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
beams:
  J1: {use: floor_joist, occupancy: dwelling_deck, lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x10}, spacing: 16 in, spans: [13 ft], bearing: 2 in, braced: {top: continuous}, self_weight: included, loads: {dead: 10 psf, live: 60 psf}}

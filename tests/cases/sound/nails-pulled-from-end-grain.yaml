format: 1
project: {name: Test}
standards: [IBC-2021]
load_level: asd
connections:
  N1: {fastener: {type: nail, diameter: 0.162 in, length: 3.5 in, head_diameter: 0.344 in, Fyb: 90000 psi, count: 6}, side: {thickness: 1.5 in, G: 0.5}, main: {thickness: 5.5 in, G: 0.5}, driven: side_grain, uplift_by: withdrawal, vertical: {dead: 100 lb, wind_uplift: 450 lb}}

# Three connections: bolts, nails, and a proprietary connector.
format: 1
project:
  name: New connections
standards: [NDS-2018]
load_level: asd            # how the wind and seismic loads below are stated: asd or strength

connections:
  N1:
    fastener:
      type: bolt           # nail, ring_shank_nail, stainless_nail, wood_screw, lag_screw or bolt
      diameter: 1/2 in
      Fyb: 45000 psi
      count: 3
      spacing_in_row: 2 in # with more than one row, add rows and row_spacing
    shear: double          # or single
    # Give species or G. The angle is that of the load to the grain. Width and E serve group action.
    side: {thickness: 1.5 in, species: Douglas Fir-Larch, angle: 0 deg, width: 5.5 in, E: 1600000 psi,
           end_distance: 4 in, edge_distance: 2.75 in}
    main: {thickness: 3.5 in, species: Douglas Fir-Larch, angle: 0 deg, width: 5.5 in, E: 1600000 psi,
           end_distance: 4 in, edge_distance: 2.75 in}
    service: dry           # or wet
    lateral: {dead: 900 lb, snow: 2000 lb}

  N2:
    fastener: {type: nail, diameter: 0.162 in, length: 3.5 in, head_diameter: 0.344 in, Fyb: 90000 psi, count: 4}
    side: {thickness: 1.5 in, G: 0.50}
    main: {thickness: 5.5 in, G: 0.55}
    lateral: {dead: 120 lb}
    withdrawal: {wind: 300 lb}

  H1:
    # Allowable loads from the evaluation report: down at normal duration, uplift at wind duration.
    hardware: {model: Joist hanger, report: ESR-0000, down: 1100 lb, uplift: 600 lb}
    # Or take a beam's reaction:  from: J1.support_1
    vertical: {dead: 200 lb, live: 640 lb, wind_uplift: 400 lb}

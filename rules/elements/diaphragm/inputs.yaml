diaphragm:
    d: {title: Depth along the load, unit: ft, field: depth}
    continuous: {title: The spans are continuous, unit: boolean, field: continuous}
    p_wall: {title: Net pressure on the walls, unit: psf, field: wind_pressure.wall}
    h_wall: {title: Height of the wall below, unit: ft, field: wind_pressure.wall_height}
    h_upper: {title: Height of the wall above, unit: ft, field: wind_pressure.upper_wall_height}
    p_parapet: {title: Net pressure on the parapet, unit: psf, field: wind_pressure.parapet}
    h_parapet: {title: Height of the parapet, unit: ft, field: wind_pressure.parapet_height}
    p_roof: {title: Net pressure on the projected roof, unit: psf, field: wind_pressure.roof}
    h_roof: {title: Rise of the roof, unit: ft, field: wind_pressure.roof_height}
    grade: {title: Panel grade, unit: text, field: sheathing.grade, choices: [Structural I, Sheathing, Single-Floor]}
    t: {title: Panel thickness, unit: in, field: sheathing.thickness}
    D_nail: {title: Diameter of the nail, unit: in, field: sheathing.nail_diameter}
    blocked:
      title: Panel edges are blocked
      unit: boolean
      field: sheathing.blocked
      default: false
      assumed: An unblocked diaphragm is the weaker.
    s_edge: {title: Nail spacing at panel edges, unit: in, field: sheathing.edge_spacing}
    s_boundary_given: {title: Nail spacing at the boundary, unit: in, field: sheathing.boundary_spacing}
    layout_case:
      title: Case of panel layout
      unit: number
      field: sheathing.case
      default: 2
      assumed: Cases 2 to 6 are the weaker.
    species: {title: Species of the framing, unit: text, field: framing.species}
    G_given: {title: Specific gravity of the framing, unit: number, field: framing.G}
    b_framing:
      title: Width of the nailed face of the framing
      unit: in
      field: framing.thickness
      default: 1.5 in
      assumed: It is the least that the tables allow. Compare with the drawings.
    s_framing: {title: Spacing of the framing, unit: in, field: framing.spacing}
diaphragm.opening:
    x: {title: Place of its near edge, unit: ft, field: at}
    L: {title: Length along the span, unit: ft, field: length}
    b: {title: Width along the depth, unit: ft, field: width}
    T_tie: {title: Allowable force of the ties at its corners, unit: lbf, field: tie}
diaphragm.support:
    wall: {title: Wall line, unit: text, field: wall}
diaphragm.strut:
    T_allow: {title: Allowable axial force, unit: lbf, field: capacity}
    spliced:
      title: It is spliced
      unit: boolean
      field: spliced
      default: true
      assumed: A member is taken as spliced unless the design says that it is one piece.
diaphragm.chord:
    d_given: {title: Distance between the chords, unit: ft, field: spacing}
diaphragm.lumber:
    L: {title: Length between braces, unit: in, field: unbraced}

wall_line:
    method: {title: Method, unit: text, field: method, choices: [segmented, perforated]}
    design_method:
      title: Design method
      unit: text
      field: design_method
      choices: [asd, lrfd]
      default: asd
      assumed: The rest of the review is by allowable stress design.
    occupancy:
      title: Occupancy
      unit: text
      field: occupancy
      choices: [dwelling, ancillary]
      default: dwelling
      assumed: A dwelling has the larger safety factor.
    h: {title: Wall height, unit: ft, field: height}
    V_given: {title: Shear stated, unit: lbf, field: shear, per_case: true}
    t_given: {title: Chord force stated from above, unit: lbf, field: overturning_above, per_case: true}
    studs:
      title: Material of the studs
      unit: text
      field: framing.material
      choices: [wood, steel]
      default: wood
      assumed: A species or a specific gravity describes wood.
    species: {title: Species of the framing, unit: text, field: framing.species}
    G_given: {title: Specific gravity stated, unit: number, field: framing.G}
    s_stud: {title: Stud spacing, unit: in, field: framing.stud_spacing}
    panel_joints:
      title: Framing where panels meet
      unit: text
      field: framing.panel_joints
      choices: [2x, 2x offset, 3x, double 2x]
    gauge: {title: Gauge of the steel studs, unit: number, field: framing.gauge}
    d_stud: {title: Depth of the steel studs, unit: in, field: framing.stud_depth}
    b_flange: {title: Flange of the steel studs, unit: in, field: framing.flange}
    w_dead:
      title: Dead load on the wall
      unit: plf
      field: dead_load
      default: 0 plf
      assumed: No dead load is counted on to hold the wall down.
    w_dead_given: {title: Dead load stated, unit: plf, field: dead_load}
    q_wall:
      title: Weight of the wall
      unit: psf
      field: weight
      default: 0 psf
      assumed: The wall's weight is not counted on to hold it down.
    w_uplift: {title: Wind uplift on the wall, unit: plf, field: uplift}
    T_strap: {title: Capacity of a stud strap, unit: lbf, field: stud_straps}
    T_jamb: {title: Capacity of the straps beside an opening, unit: lbf, field: jamb_straps}
    w_ties: {title: Capacity of the uplift ties, unit: plf, field: uplift_ties}
    t_base: {title: Uplift capacity of the base, unit: plf, field: base.uplift}
    D_bolt: {title: Diameter of the anchor bolts, unit: in, field: base.bolt_diameter}
    D_base_nail: {title: Diameter of the nails in the bottom plate, unit: in, field: base.nail_diameter}
    s_base: {title: Spacing of the fasteners in the bottom plate, unit: in, field: base.spacing}
    spliced:
      title: The top plate has splices
      unit: boolean
      field: top_plate.spliced
      default: true
      assumed: A splice is the weak point of a top plate.
    category_given:
      title: Seismic design category stated
      unit: text
      field: seismic.category
      choices: [A, B, C, D, E, F]
    risk_given:
      title: Risk category of the wall
      unit: text
      field: seismic.risk_category
      choices: [I, II, III, IV]
      default: II
      assumed: ASCE 7 puts every building in category II that it does not put in another.
    C_d:
      title: Deflection amplification factor
      unit: number
      field: seismic.C_d
      default: 4
      assumed: It is the factor of ASCE 7 for bearing walls sheathed with wood panels.
wall_line.facing:
    t: {title: Thickness, unit: in, field: thickness}
    s_edge: {title: Fastener spacing at the edges, unit: in, field: edge_spacing}
    s_field: {title: Fastener spacing between the edges, unit: in, field: field_spacing}
    v_tested: {title: Unit shear from a test, unit: plf, field: tested_shear}
    G_a_tested: {title: Shear stiffness from a test, unit: lbf/in, field: tested_stiffness}
wall_line.panel:
    grade: {title: Panel grade, unit: text, field: grade, choices: [Structural I, Sheathing]}
    panel: {title: Kind of panel, unit: text, field: panel, choices: [osb, plywood]}
    D_given: {title: Nail diameter stated, unit: in, field: nail_diameter}
    l_given: {title: Nail length stated, unit: in, field: nail_length}
    screw_size: {title: Screw number, unit: number, field: screw_size}
    blocked:
      title: Panel edges are blocked
      unit: boolean
      field: blocked
      default: true
      assumed: The tables of wood panel walls are for blocked edges; the drawings must show the blocking.
    across_studs:
      title: The strong axis runs across the studs
      unit: boolean
      field: across_studs
      default: false
      assumed: Panels that run along the studs are the weaker case.
    as_15_32:
      title: The value of a 15/32 in panel is claimed
      unit: boolean
      field: as_15_32
      default: false
      assumed: The increase is not taken unless the design claims it.
wall_line.gypsum:
    fastener_given: {title: Fastener stated, unit: text, field: fastener, choices: [nail, screw]}
    blocked:
      title: Board edges are blocked
      unit: boolean
      field: blocked
      default: false
      assumed: Unblocked board is the weaker.
wall_line.resisting:
    share: {title: Share of the shear stated, unit: number, field: share}
wall_line.segment:
    n_let_in: {title: Let-in braces, unit: number, field: let_in_braces}
    n_t_pairs: {title: Pairs of T-braces, unit: number, field: t_brace_pairs}
    e: {title: Offset of the hold-down, unit: in, field: hold_down.offset}
    T_allow: {title: Capacity of the hold-down, unit: lbf, field: hold_down.capacity}
    Delta_rated: {title: Elongation of the hold-down at its capacity, unit: in, field: hold_down.elongation}
    for_wind_load:
      title: The hold-down is sized for the wind load and not the capacity
      unit: boolean
      field: hold_down.for_wind_load
      default: false
      assumed: The reduction is not taken unless the design claims it.
    inside_face:
      title: The hold-down is on the inside face of the post
      unit: boolean
      field: hold_down.inside_face
      default: true
      assumed: That is the usual place, and the weaker for 10d nails.
wall_line.portal:
    F_tested: {title: Ultimate shear from a test, unit: lbf, field: capacity}
wall_line.opening:
    h_o: {title: Height of the opening, unit: ft, field: height}
wall_line.post:
    P_other:
      title: Other compression in the post
      unit: lbf
      field: axial
      default: 0 lbf
      assumed: The post carries no header or beam unless the design says so.

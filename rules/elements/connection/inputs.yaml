connection:
    s_repeat: {title: Spacing at which the connection repeats, unit: in, field: spacing}
    gravity_by:
      title: What carries the downward load
      unit: text
      field: gravity_by
      choices: [connection, bearing]
      default: connection
      assumed: The connection is taken to carry the downward load as well as the uplift.
    service:
      title: Moisture in service
      unit: text
      field: service
      choices: [dry, wet]
      default: dry
      assumed: Dry service is the reference condition of the NDS.
    temperature:
      title: Sustained temperature
      unit: degF
      field: temperature
      symbol: T
      default: 100 degF
      assumed: Up to 100 °F is the reference condition of the NDS.
dowel_connection:
    type:
      title: Kind of fastener
      unit: text
      field: fastener.type
      choices: [nail, ring_shank_nail, stainless_nail, wood_screw, lag_screw, bolt]
    D: {title: Diameter of the fastener, unit: in, field: fastener.diameter}
    L: {title: Length of the fastener, unit: in, field: fastener.length}
    F_yb: {title: Bending yield strength, unit: psi, field: fastener.Fyb}
    n: {title: Number of fasteners, unit: number, field: fastener.count}
    rows:
      title: Number of rows along the load
      unit: number
      field: fastener.rows
      default: 1
      assumed: One row gives the lowest group action factor.
    s: {title: Spacing within a row, unit: in, field: fastener.spacing_in_row}
    g: {title: Spacing between rows, unit: in, field: fastener.row_spacing}
    D_r_given: {title: Root diameter, unit: in, field: fastener.root_diameter}
    D_H_given: {title: Diameter of the head, unit: in, field: fastener.head_diameter}
    l_thread_given: {title: Length of the thread, unit: in, field: fastener.thread_length}
    shear:
      title: Shear planes
      unit: text
      field: shear
      choices: [single, double]
      default: single
      assumed: One shear plane is the weaker.
    driven:
      title: How the fastener enters the main member
      unit: text
      field: driven
      choices: [side_grain, end_grain, toe_nail]
      default: side_grain
      assumed: Side grain is the reference condition of the NDS.
    green:
      title: Wood over 19% moisture when joined
      unit: boolean
      field: green
      default: false
      assumed: Seasoned wood is the reference condition of the NDS.
    uplift_by: {title: How the fasteners resist uplift, unit: text, field: uplift_by, choices: [lateral, withdrawal]}
dowel_connection.member:
    material:
      title: Material
      unit: text
      field: material
      choices: [wood, A36 steel, A653 steel, concrete]
      default: wood
      assumed: A member is wood unless the design says otherwise.
    t: {title: Thickness along the fastener, unit: in, field: thickness}
    width: {title: Width, unit: in, field: width}
    species: {title: Species, unit: text, field: species}
    G_given: {title: Specific gravity, unit: number, field: G}
    E_given: {title: Modulus of elasticity, unit: psi, field: E}
    angle: {title: Angle of the load to the grain, unit: deg, field: angle}
    e_end: {title: End distance, unit: in, field: end_distance}
    e_edge: {title: Least edge distance, unit: in, field: edge_distance}
    e_loaded_given: {title: Distance to the loaded edge, unit: in, field: loaded_edge_distance}
    end_loaded:
      title: The fasteners bear toward the end
      unit: boolean
      field: end_loaded
      default: true
      assumed: Bearing toward the end needs the greater end distance.
hardware_connection:
    model: {title: Maker and model, unit: text, field: hardware.model}
    report: {title: Evaluation report, unit: text, field: hardware.report}
    n: {title: Number of pieces, unit: number, field: hardware.count, default: 1, assumed: One piece is the fewest.}
    P_rated: {title: Stated downward capacity at normal duration, unit: lbf, field: hardware.down}
    T_rated: {title: Stated uplift capacity at wind duration, unit: lbf, field: hardware.uplift}
    V_rated: {title: Stated lateral capacity at wind duration, unit: lbf, field: hardware.lateral}

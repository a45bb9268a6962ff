beam:
    use:
      title: Use
      unit: text
      field: use
      choices: [floor_joist, floor_girder, header, ceiling_joist, rafter, hip_rafter, ridge_beam, roof_beam, purlin, girt]
    spans: {title: Spans between centres of bearing, unit: list of ft, field: spans}
    spacing: {title: Spacing of the members, unit: in, field: spacing}
    theta:
      title: Slope of the member
      unit: deg
      field: pitch
      default: 0 deg
      assumed: The member is level, or its loads are stated on plan as in span tables.
    roof_pitch: {title: Slope of the roof carried, unit: deg, field: roof_pitch}
    load_sharing: {title: Sheathing joins three or more of these members, unit: boolean, field: load_sharing}
    shear_allowance:
      title: Bears on its supports and is loaded on top
      unit: boolean
      field: shear_allowance
      default: true
      assumed: >-
        The member has a bearing length, so the NDS lets load near a support go straight into it. Set this to false
        where the member or its load hangs from fasteners.
    cladding_takes_sag:
      title: The cladding carries the load in its own plane
      unit: boolean
      field: cladding_takes_sag
      default: false
      assumed: The member then carries it about its other axis.
    finish:
      title: Finish carried
      unit: text
      field: finish
      choices: [plaster, brittle, flexible, metal, none]
      default: plaster
      assumed: Plaster has the strictest deflection limits.
    farm_building: {title: Part of a farm building, unit: boolean, field: farm_building}
    MC_1: {title: Moisture content when installed in percent, unit: number, field: moisture.installed}
    MC_2: {title: Moisture content in service in percent, unit: number, field: moisture.in_service}
    joist_span: {title: Span of the joists carried, unit: ft, field: joist_span}
    floor_system: {title: Fixing of 3/4 in floor sheathing, unit: text, field: floor_system, choices: [nailed, glued]}
    header_system:
      title: Framing that spans the opening above the header
      unit: text
      field: header_system
      choices: [top_plate, band_joist]
beam.footprint:
    width: {title: Width of bearing, unit: in, field: footprint.width}
beam.heel:
    ridge:
      title: What the rafter meets at its upper end
      unit: text
      field: ridge
      choices: [beam, board]
      default: beam
      assumed: >-
        The rafter has a bearing at each end, so a beam or wall holds the upper one up. If the drawings show only a
        ridge board, write `ridge: board`: the pair then thrusts outward and puts all its load on the eaves.
beam.notch:
    face: {title: Face that is notched, unit: text, field: face, choices: [top, bottom]}
    depth: {title: Depth of the notch, unit: in, field: depth}
    length: {title: Length of the notch, unit: in, field: length}
    at: {title: Centre of the notch on plan, unit: ft, field: at}
beam.hole:
    diameter: {title: Diameter of the hole, unit: in, field: diameter}
    at: {title: Centre of the hole on plan, unit: ft, field: at}
    offset: {title: Distance of its centre from mid-depth, unit: in, field: offset}
beam.truss_support:
    D_given: {title: Dead load, unit: lbf, field: dead}
    L_given: {title: Live load, unit: lbf, field: live}
    Lr_given: {title: Roof live load, unit: lbf, field: roof_live}
    S_given: {title: Snow load, unit: lbf, field: snow}
    W_given: {title: Wind load, unit: lbf, field: wind}
    Wu_given: {title: Wind uplift, unit: lbf, field: wind_uplift}
    E_given: {title: Seismic load, unit: lbf, field: seismic}

post_frame:
    W: {title: Building width, unit: ft, field: width}
    H_left: {title: Eave height, unit: ft, field: eave_height}
    H_right_given: {title: Eave height on the right, unit: ft, field: right_eave_height}
    shape: {title: Roof shape, unit: text, field: roof.shape, choices: [gable, monoslope]}
    theta_left: {title: Roof slope, unit: deg, field: roof.pitch}
    theta_right_given: {title: Roof slope on the right, unit: deg, field: roof.right_pitch}
    stories:
      title: Number of stories
      unit: number
      field: stories
      default: 1
      assumed: One eave height describes one story.
    rectangular:
      title: Rectangular in plan
      unit: boolean
      field: rectangular
      default: true
      assumed: One width and one length describe a rectangle.
    method_asked: {title: Method asked for, unit: text, field: method, choices: [modifiers, detailed, simplified]}
    k_given: {title: Frame stiffness from a frame analysis, unit: list of lbf/in, field: frame_stiffness}
    post_top:
      title: Joint between post and truss
      unit: text
      field: posts.top
      choices: [pinned, rigid]
      default: pinned
      assumed: It is the frame of clause 5.2.1, with no knee braces.
    duration:
      title: Shortest load in the case
      unit: text
      field: duration
      per_case: true
      choices: [dead, live, snow, roof_live, wind, seismic]
    wind_from:
      title: Windward side
      unit: text
      field: wind_from
      per_case: true
      choices: [left, right]
      default: left
      assumed: Either side serves for a symmetric frame; any other must have cases from both.
    q_ww_given: {title: Pressure on the windward wall, unit: psf, field: windward_wall, per_case: true}
    q_lw_given: {title: Pressure on the leeward wall, unit: psf, field: leeward_wall, per_case: true}
    q_wr_given: {title: Pressure on the windward roof, unit: psf, field: windward_roof, per_case: true}
    q_lr_given: {title: Pressure on the leeward roof, unit: psf, field: leeward_roof, per_case: true}
    R_given: {title: Eave loads from a frame analysis, unit: list of lbf, field: eave_load, per_case: true}
    P_windward: {title: Axial force in the windward post, unit: lbf, field: post_axial.windward, per_case: true}
    P_leeward: {title: Axial force in the leeward post, unit: lbf, field: post_axial.leeward, per_case: true}
    P_interior: {title: Axial force in an interior post, unit: lbf, field: post_axial.interior, per_case: true}
    M_windward: {title: Moment in the windward post, unit: lbf*ft, field: post_moment.windward, per_case: true}
    M_leeward: {title: Moment in the leeward post, unit: lbf*ft, field: post_moment.leeward, per_case: true}
    M_interior: {title: Moment in an interior post, unit: lbf*ft, field: post_moment.interior, per_case: true}
    V_windward: {title: Shear in the windward post, unit: lbf, field: post_shear.windward, per_case: true}
    V_leeward: {title: Shear in the leeward post, unit: lbf, field: post_shear.leeward, per_case: true}
    V_interior: {title: Shear in an interior post, unit: lbf, field: post_shear.interior, per_case: true}
post_frame.diaphragm:
    c_p: {title: In-plane stiffness of the diaphragm, unit: lbf/in, field: c_p}
    G_given: {title: Effective shear modulus, unit: lbf/in, field: G}
    c: {title: Stiffness of the test panel, unit: lbf/in, field: c}
    a: {title: Width of the test panel, unit: ft, field: a}
    b: {title: Length of the test panel, unit: ft, field: b}
    v_allow: {title: Allowable unit shear of the diaphragm, unit: plf, field: v_allow}
    v_second: {title: Allowable unit shear of the second sheathing, unit: plf, field: second_sheathing.v_allow}
    basis: {title: Source of the panel's figures, unit: text, field: basis, choices: [test, model, AISI S310]}
post_frame.sheathed_wall:
    v_allow: {title: Allowable unit shear of the wall, unit: plf, field: v_allow}
    openings:
      title: Widths of the openings
      unit: list of ft
      field: openings
      default: none
      assumed: Equation 13 takes a solid wall. Compare with the drawings.
post_frame.wall:
    k_e: {title: Wall stiffness, unit: lbf/in, field: stiffness}
post_frame.upright:
    # A post in the ground is often wet, so dry service is not assumed.
    service: {title: Moisture in service, unit: text, field: service, choices: [dry, wet]}
    base: {title: Restraint at the base, unit: text, field: base, choices: [fixed, pinned]}
    K_e: {title: Buckling length coefficient, unit: number, field: K_e}
    H_given: {title: Height of the post, unit: ft, field: height}
    l_weak: {title: Spacing of braces across the breadth, unit: in, field: unbraced.weak}
    l_edge: {title: Spacing of braces on the edge in compression, unit: in, field: unbraced.bending}
post_frame.post:
    at: {title: Distance from the left sidewall, unit: ft, field: at}
post_frame.endwall_post:
    s: {title: Width of wall carried, unit: ft, field: spacing}
    q_given: {title: Wind pressure stated on the endwall, unit: psf, field: pressure}
    P_given: {title: Axial force stated, unit: lbf, field: axial}
post_frame.beside_site:
    p_dead: {title: Dead load of the roof on plan, unit: psf, field: roof.dead}
    p_wall_given: {title: Weight of the walls, unit: psf, field: wall_dead}
    o:
      title: Overhang of the eaves
      unit: ft
      field: roof.overhang
      default: 0 ft
      assumed: The roof ends at the sidewalls. Compare with the drawings.
    g:
      title: Overhang of the gables
      unit: ft
      field: roof.gable_overhang
      default: 0 ft
      assumed: The roof ends at the endwalls. Compare with the drawings.
    p_surcharge_given: {title: Uniform load for drifted or sliding snow, unit: psf, field: roof.snow_surcharge}
post_frame.sited:
    own_combinations: {title: Combinations stated by the design, unit: list of text, field: /combinations}
    wall_finish:
      title: Wall finish
      unit: text
      field: wall_finish
      choices: [flexible, brittle, plaster]
      default: flexible
      assumed: Metal cladding is a flexible finish.

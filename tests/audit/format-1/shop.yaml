format: 1
project:
  name: Farm shop, 40 x 64 x 14 ft, with faults
standards: [IBC-2021]
load_level: asd

site:
  risk_category: II
  wind:
    speed: 115 mph
    exposure: C
    enclosure: enclosed
    cladding: {wall: 12 psf, roof: 11 psf, roof_uplift: 56 psf}
  snow:
    ground: 30 psf
    roof_exposure: partial
    thermal: unheated
    sliding: none
    flat_roof: 21 psf
  seismic:
    S_S: 0.15
    S_1: 0.06
    site_class: D
    S_DS: 0.16
    S_D1: 0.096
    design_category: B
    system: Light-frame walls with shear panels of other materials
    R: 2
    C_d: 2
  roof_live: 20 psf
  floor_live: none
  soil_bearing: 2000 psf
  rainfall: 3 in
  flood_hazard: false
  evidence:
    seismic_system: Sheet S1, lateral system
    cladding_pressures: Calculations, page 3

post_frames:
  shop:
    width: 40 ft
    length: 64 ft
    eave_height: 14 ft
    frame_spacing: 8 ft
    wall_dead: 3 psf
    roof:
      shape: gable
      pitch: '4:12'
      overhang: 1 ft
      dead: 5 psf
      panel: {G: 2190 lbf/in, v_allow: 110 plf, basis: test}
      chord_capacity: splice
    endwalls:
      - stiffness: 6000 lbf/in
        v_allow: 120 plf
        openings: [14 ft, 12 ft]
        top_connection: eave_nails
        base_connection: skirt_nails
        drag_strut_capacity: splice
        uplift_capacity: 2400 lb
      - stiffness: 8500 lbf/in
        v_allow: 120 plf
        openings: [3 ft]
        top_connection: eave_nails
        base_connection: skirt_nails
        drag_strut_capacity: splice
        uplift_capacity: 2400 lb
    sidewalls:
      v_allow: 120 plf
      openings: [3 ft, 4 ft, 4 ft]
      top_connection: eave_nails
      base_connection: skirt_nails
      drag_strut_capacity: splice
      uplift_capacity: 2400 lb
    posts:
      lumber: {species: Southern Pine, grade: No. 1, size: 6x8}
      service: wet
      base: fixed
      K_e: 0.8
      unbraced: {weak: 24 in}
      truss_joint: {gravity: 6300 lb, uplift: truss_bolts, shear: truss_bolts}
    endwall_posts:
      lumber: {species: Southern Pine, grade: No. 1, size: 6x8}
      service: wet
      base: fixed
      K_e: 0.8
      unbraced: {weak: 24 in}
      spacing: 8 ft
    purlins:
      lumber: {species: Southern Pine, grade: No. 1, size: 2x4}
      spacing: 24 in
      dead: 1.5 psf
      bearing: 1.5 in
      braced: {top: continuous, bottom: none}
      cladding_takes_sag: true
      finish: metal
      uplift_capacity: purlin_hanger
    girts:
      lumber: {species: Southern Pine, grade: No. 1, size: 2x6, flat: true}
      spacing: 24 in
      continuous_over: 2
      bearing: 2.75 in
      braced: {top: continuous, bottom: none}
      cladding_takes_sag: true
      finish: metal
      uplift_capacity: girt_screws
    evidence:
      diaphragm_data: Roof panel test report, calculations appendix A
      wall_data: Wall panel test report, calculations appendix B
      base_fixity: Foundations F1 and F2, and sheet S2
      other_components: Trusses and their bracing are a deferred submittal, listed on sheet S1
      endwall_members: Door header and jambs, calculations page 9

foundations:
  F1:
    type: embedded_post
    from: shop
    constrained: true
    depth: 2 ft 6 in
    diameter: 2 ft
    post: {b: 5.5 in, d: 7.5 in}
    collar: {diameter: 2 ft, thickness: 2 ft 6 in}
    footing: {diameter: 3 ft, thickness: 10 in, attached: true}
    soil: {class: 4, weight: 105 pcf}
    evidence: {treatment: 'Sheet S1, note 4'}
  F2:
    type: embedded_post
    from: shop.endwall_post
    constrained: true
    depth: 5 ft
    diameter: 2 ft
    post: {b: 5.5 in, d: 7.5 in}
    collar: {diameter: 2 ft, thickness: 5 ft}
    footing: {diameter: 2 ft 6 in, thickness: 10 in, attached: true}
    soil: {class: 4, weight: 105 pcf}

connections:
  truss_bolts:
    fastener: {type: bolt, diameter: 5/8 in, Fyb: 45000 psi, count: 1}
    side:
      thickness: 3 in
      species: Southern Pine
      angle: 90 deg
      width: 11.25 in
      E: 1600000 psi
      end_distance: 6 in
      edge_distance: 3.5 in
      loaded_edge_distance: 3.5 in
    main:
      thickness: 4 in
      species: Southern Pine
      angle: 0 deg
      width: 7.5 in
      E: 1500000 psi
      end_distance: 5 in
      edge_distance: 1.75 in
  splice:
    fastener:
      type: nail
      diameter: 0.148 in
      length: 3 in
      Fyb: 90000 psi
      count: 10
    side: {thickness: 1.5 in, species: Southern Pine}
    main: {thickness: 1.5 in, species: Southern Pine}
  eave_nails:
    fastener:
      type: nail
      diameter: 0.162 in
      length: 3.5 in
      Fyb: 90000 psi
      count: 1
    side: {thickness: 1.5 in, species: Southern Pine}
    main: {thickness: 3.5 in, species: Southern Pine}
    spacing: 24 in
  skirt_nails:
    fastener: {type: nail, diameter: 0.177 in, length: 4 in, Fyb: 90000 psi, count: 6}
    side: {thickness: 1.5 in, species: Southern Pine}
    main: {thickness: 7.5 in, species: Southern Pine}
    service: wet
    spacing: 8 ft
  girt_screws:
    fastener:
      type: wood_screw
      diameter: 0.242 in
      length: 4 in
      head_diameter: 0.485 in
      Fyb: 70000 psi
      count: 3
    side: {thickness: 1.5 in, species: Southern Pine}
    main: {thickness: 7.5 in, species: Southern Pine}
    uplift_by: withdrawal
  purlin_hanger:
    hardware: {model: 2x6 purlin hanger, report: ESR-0000, down: 800 lb, uplift: 600 lb}

site:
    risk_category: {title: Risk category, unit: text, field: risk_category, choices: [I, II, III, IV]}
    load_level:
      title: Level of the wind and seismic loads given
      unit: text
      field: /load_level
      choices: [asd, strength]
    floor_live: {title: Floor live load, unit: psf, field: floor_live, symbol: L_floor}
    L_r_stated: {title: Roof live load stated, unit: psf, field: roof_live}
    p_g: {title: Ground snow load, unit: psf, field: snow.ground}
    roof_exposure:
      title: Exposure of the roof for snow
      unit: text
      field: snow.roof_exposure
      choices: [full, partial, sheltered]
    thermal:
      title: Thermal condition of the roof
      unit: text
      field: snow.thermal
      choices: [heated, cold, unheated, freezer, greenhouse]
    terrain: {title: Terrain for snow, unit: text, field: snow.terrain, choices: [above_tree_line, treeless_alaska]}
    surface:
      title: Roof surface for snow
      unit: text
      field: snow.surface
      choices: [slippery, other]
      default: other
      assumed: A roof that is not slippery holds the most snow.
    p_drift: {title: Peak surcharge of drifted snow, unit: psf, field: snow.drift}
    w_drift: {title: Width of the drift, unit: ft, field: snow.drift_width}
    p_sliding: {title: Surcharge of sliding snow, unit: psf, field: snow.sliding}
    p_f_stated: {title: Flat-roof snow load stated, unit: psf, field: snow.flat_roof}
    p_roof_stated: {title: Balanced roof snow load stated, unit: psf, field: snow.roof}
    V: {title: Basic design wind speed, unit: mph, field: wind.speed}
    exposure: {title: Wind exposure category, unit: text, field: wind.exposure, choices: [B, C, D]}
    enclosure:
      title: Enclosure classification
      unit: text
      field: wind.enclosure
      choices: [enclosed, partially_enclosed, partially_open, open]
    K_zt:
      title: Topographic factor
      unit: number
      field: wind.K_zt
      default: 1
      assumed: It is the standard's value away from hills, ridges and escarpments. Compare with the site plan.
    z_ground:
      title: Ground elevation above sea level
      unit: ft
      field: elevation
      default: 0 ft
      assumed: The standard allows the air density of sea level at any site.
    p_clad_wall: {title: Cladding pressure on the walls, unit: psf, field: wind.cladding.wall}
    p_clad_roof: {title: Cladding pressure toward the roof, unit: psf, field: wind.cladding.roof}
    p_clad_uplift: {title: Cladding pressure away from the roof, unit: psf, field: wind.cladding.roof_uplift}
    S_S: {title: Mapped acceleration at short periods, unit: number, field: seismic.S_S}
    S_1: {title: Mapped acceleration at 1 second, unit: number, field: seismic.S_1}
    site_class: {title: Seismic site class, unit: text, field: seismic.site_class, choices: [A, B, C, D, E, F]}
    S_DS: {title: Design acceleration at short periods, unit: number, field: seismic.S_DS}
    S_D1: {title: Design acceleration at 1 second, unit: number, field: seismic.S_D1}
    system: {title: Seismic force-resisting system, unit: text, field: seismic.system}
    R: {title: Response modification coefficient, unit: number, field: seismic.R}
    C_d: {title: Deflection amplification factor, unit: number, field: seismic.C_d}
    rho_stated: {title: Redundancy factor stated, unit: number, field: seismic.rho}
    category_stated:
      title: Seismic design category stated
      unit: text
      field: seismic.design_category
      choices: [A, B, C, D, E, F]
    C_s_stated: {title: Seismic response coefficient stated, unit: number, field: seismic.C_s}
    soil_bearing: {title: Soil bearing value, unit: psf, field: soil_bearing, symbol: q_soil}
    rainfall: {title: Design rain in one hour, unit: in, field: rainfall}
    flood_hazard: {title: In a flood hazard area, unit: boolean, field: flood_hazard}
site.described:
    B_roof: {title: Width across the ridge, unit: ft, field: width}
    L_roof: {title: Length along the ridge, unit: ft, field: length}
    h_eave: {title: Eave height, unit: ft, field: eave_height}
    ridge: {title: Plan axis of the ridge, unit: text, field: ridge, choices: [x, y]}
    roof_shape: {title: Roof shape, unit: text, field: roof.shape, choices: [gable, hip, monoslope]}
    theta_roof: {title: Roof slope, unit: deg, field: roof.pitch}

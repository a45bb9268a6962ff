# The smallest whole building: trusses on two stud walls, four shear walls and four strips.
format: 1
project: {name: Cabin}
standards: [IBC-2021]
load_level: asd
site:
  risk_category: II
  wind: {speed: 115 mph, exposure: C, enclosure: enclosed, cladding: {wall: 23 psf, roof: 11 psf, roof_uplift: 40 psf}}
  snow: {ground: 30 psf, roof_exposure: partial, thermal: heated, drift: none, sliding: none, flat_roof: 21 psf}
  seismic: {S_S: 0.15, S_1: 0.06, site_class: D, S_DS: 0.16, S_D1: 0.096, design_category: B, system: Wood panels, R: 6.5, C_d: 4}
  roof_live: 20 psf
  floor_live: 40 psf
  soil_bearing: 2000 psf
  rainfall: 3 in
  flood_hazard: false
  building: {width: 20 ft, length: 24 ft, eave_height: 9 ft, ridge: x, roof: {shape: gable, pitch: 4:12}}
  evidence: {seismic_system: S1, cladding_pressures: Page 3}
beams:
  T1:
    use: truss
    pitch: 4:12
    spacing: 24 in
    row_length: 24 ft
    spans: [20 ft]
    reactions: [&heel {dead: 300 lb, snow: 600 lb, roof_live: 400 lb, wind_uplift: 400 lb}, *heel]
    evidence: {truss_design: Submittal 1}
columns:
  south:
    <<: &studs
      use: stud_wall
      lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x6}
      spacing: 24 in
      height: 9 ft
      unbraced: {weak: continuous}
      finish: flexible
      self_weight: included
      lateral: {wind: site}
    length: 24 ft
    axial: {dead: 90 plf, from: T1.support_1}
  north: {<<: *studs, length: 24 ft, axial: {dead: 90 plf, from: T1.support_2}}
  west: {<<: *studs, length: 20 ft, axial: {dead: 90 plf}}
  east: {<<: *studs, length: 20 ft, axial: {dead: 90 plf}}
stories:
  main:
    distribution: flexible
    height: 9 ft
    plan: {x: 24 ft, y: 20 ft}
    weight: 12000 lb
    walls:
      S: {direction: x, at: 0 ft}
      N: {direction: x, at: 20 ft}
      W: {direction: y, at: 0 ft}
      E: {direction: y, at: 24 ft}
diaphragms:
  roof_x:
    <<: &roof
      sheathing: {grade: Sheathing, thickness: 15/32 in, nail: 8d common, edge_spacing: 6 in}
      framing: {species: Douglas Fir-Larch, spacing: 24 in}
      chords: {capacity: 3000 lb, splice: 1500 lb}
    load_from: {story: main, direction: x}
    spans: [20 ft]
    depth: 24 ft
    supports: [{wall: S, connection: 200 plf}, {wall: N, connection: 200 plf}]
  roof_y:
    <<: *roof
    load_from: {story: main, direction: y}
    spans: [24 ft]
    depth: 20 ft
    supports: [{wall: W, connection: 200 plf}, {wall: E, connection: 200 plf}]
wall_lines:
  S:
    <<: &wall
      method: segmented
      height: 9 ft
      framing: {species: Douglas Fir-Larch, stud_spacing: 24 in}
      sheathing: {type: wood_panel, blocked: true, grade: Sheathing, panel: osb, thickness: 7/16 in, nail: 8d common, edge_spacing: 6 in, field_spacing: 6 in}
      hold_down: {offset: 6 in, capacity: 3000 lb, elongation: 0.1 in}
      top_plate: {splice: 1500 lb}
      end_posts: {lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 4x6}}
      base: {shear: 300 plf}
      dead_load: 90 plf
      uplift: 200 plf
      uplift_ties: 300 plf
    layout: [{segment: 24 ft}]
    stud_wall: south
  N: {<<: *wall, layout: [{segment: 24 ft}], stud_wall: north}
  W: {<<: *wall, layout: [{segment: 20 ft}], stud_wall: west, uplift: 0 plf}
  E: {<<: *wall, layout: [{segment: 20 ft}], stud_wall: east, uplift: 0 plf}
foundations:
  FS:
    <<: &strip
      type: strip
      width: 18 in
      thickness: 10 in
      depth: 3 ft 6 in
      frost_depth: 3 ft
      stem: {width: 8 in, height: 3 ft 4 in}
      spread: 8 ft
      soil: {class: 4, weight: 105 pcf}
    length: 24 ft
    from: south.base
    holds: S
  FN: {<<: *strip, length: 24 ft, from: north.base, holds: N}
  FW: {<<: *strip, length: 20 ft, from: west.base, holds: W}
  FE: {<<: *strip, length: 20 ft, from: east.base, holds: E}
connections:
  ties:
    hardware: {model: Truss tie, report: ESR-0000, uplift: 500 lb}
    from: T1.support_1
    gravity_by: bearing
  ties_north:
    hardware: {model: Truss tie, report: ESR-0000, uplift: 500 lb}
    from: T1.support_2
    gravity_by: bearing
  straps:
    hardware: {model: Stud strap, report: ESR-0000, uplift: 500 lb}
    from: [south.base, north.base]
    gravity_by: bearing

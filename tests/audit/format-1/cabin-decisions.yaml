format: 1
decisions:
  - finding: load_path.roof_area
    action: accept
    by: Plan review
    date: '2026-12-24'
    reason: Shown on sheet S2.
    basis: d997011dada2e6f77b245429
    status: review
    inputs:
      beams.T1.reactions[1].dead: 300 lb
      beams.T1.reactions[1].roof_live: 400 lb
      beams.T1.reactions[1].snow: 600 lb
      beams.T1.reactions[1].wind_uplift: 400 lb
      beams.T1.reactions[2].dead: 300 lb
      beams.T1.reactions[2].roof_live: 400 lb
      beams.T1.reactions[2].snow: 600 lb
      beams.T1.reactions[2].wind_uplift: 400 lb
      beams.T1.spacing: 24 in
      columns.east.axial.dead: 90 plf
      columns.east.spacing: 24 in
      columns.east.use: stud_wall
      columns.north.axial.dead: 90 plf
      columns.north.spacing: 24 in
      columns.north.use: stud_wall
      columns.south.axial.dead: 90 plf
      columns.south.spacing: 24 in
      columns.south.use: stud_wall
      columns.west.axial.dead: 90 plf
      columns.west.spacing: 24 in
      columns.west.use: stud_wall
      site.building.length: 24 ft
      site.building.width: 20 ft
  - finding: T1.support_1.path.shared_reaction
    action: accept
    by: Plan review
    date: '2026-12-24'
    reason: Shown on sheet S2.
    basis: 1521772628cbbe17cbefd690
    status: review
    inputs:
      beams.T1.reactions[1].dead: 300 lb
      beams.T1.reactions[1].roof_live: 400 lb
      beams.T1.reactions[1].snow: 600 lb
      beams.T1.reactions[1].wind_uplift: 400 lb
      beams.T1.row_length: 12 ft
      beams.T1.spacing: 24 in
      load_level: asd
  - finding: T1.support_2.path.shared_reaction
    action: accept
    by: Plan review
    date: '2026-12-24'
    reason: Shown on sheet S2.
    basis: 891197db3adad1b9f252cf5e
    status: review
    inputs:
      beams.T1.reactions[2].dead: 300 lb
      beams.T1.reactions[2].roof_live: 400 lb
      beams.T1.reactions[2].snow: 600 lb
      beams.T1.reactions[2].wind_uplift: 400 lb
      beams.T1.row_length: 12 ft
      beams.T1.spacing: 24 in
      load_level: asd

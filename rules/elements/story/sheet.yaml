- for: story
  short: true
  span: {h: "{} high"}
  sections:
    - title: Story
      facts: [h, z, distribution]
      drawings: all
    - title: Shear of the story
      of: [story.direction]
      columns: {L: Width, V: Shear, c_m: Centre of load, c_r: Centre of stiffness, M_ot: Overturning}
    - title: Shear in each wall
      of: [story.wall]
      columns: {s: Place, V_level: From this level, V: Total shear, M_ot: Overturning}
    - title: Checks
      other_checks: true
    - title: Loads from the site
      of: [story, story.direction]
      equations: [V_wind, V_seismic, F_px]

# What a site asks of the other elements. Wind is at the design's load_level.
- kind: site_load.roof
  title: Roof that a member carries
  includes: [site.roof]
  inputs:
    use: {title: Use of the member, unit: text}
    theta_given: {title: Slope stated for the member, unit: deg}
    A_t: {title: Area that it carries, unit: ft^2}
  links:
    building: {to: site.building, field: /site.building}

- kind: site_load.demand
  title: Load that the site puts on a member
  needs: [[ASCE7]]
  inputs:
    action: {title: Type of load, unit: text, choices: [snow, roof_live, live, wind, wind_uplift, wall_wind]}
    use: {title: Use of the member, unit: text}
    is_component: {title: It takes wind as a component, unit: boolean}
    is_lacking: {title: The member has no such load, unit: boolean}
    is_opaque: {title: The load is stated with no area or on part of the member, unit: boolean}
    is_floor: {title: The member is part of a floor, unit: boolean}
    is_justified: {title: A document is named for a lighter load, unit: boolean}
    has_snow: {title: The member takes snow, unit: boolean}
    has_figure: {title: The site gives this load, unit: boolean}
  links:
    site: {to: site, field: /site}
    building: {to: site.building, field: /site.building}
    roof: {to: site_load.roof}
    together: {to: site_load.figure, many: true}
    apart: {to: site_load.figure, many: true}

- kind: site_load.figure
  title: Loads stated beside the site
  tabulated: true
  needs: [[ASCE7]]
  inputs:
    q: {title: Area load, unit: psf}
    w: {title: Line load, unit: plf}
    F: {title: Force, unit: lbf}
    sense: {title: Sign, unit: number}
    width: {title: Width carried, unit: ft}
    length: {title: Length carried, unit: ft}
    area: {title: Area carried, unit: ft^2}

- kind: site_load.on_beam
  title: Load from the site
  tabulated: true
  needs: [[ASCE7], [NDS]]
  includes: [beam.load]
  links:
    demand: {to: site_load.demand}

- kind: site_load.on_column
  title: Loads from the site
  tabulated: true
  needs: [[ASCE7]]
  includes: [column.load]
  links:
    demand: {to: site_load.demand}

- kind: site_load.diaphragm
  title: Load that the site puts on a diaphragm
  needs: [[ASCE7], [RSDG, SDPWS]]
  inputs:
    load_type: {title: Type of load, unit: text, per_case: true, choices: [wind, seismic]}
    is_stated: {title: The diaphragm takes this load, unit: boolean, per_case: true}
    has_story: {title: Its walls are those of one story, unit: boolean}
    has_building: {title: The site describes the building, unit: boolean}
  links:
    diaphragm: {to: diaphragm}
    site: {to: site, field: /site}
    building: {to: site.building, field: /site.building}
    story_load: {to: story.load}

- kind: site_load.wall
  title: Load that the site puts on a wall line
  needs: [[ASCE7], [RSDG, SDPWS]]
  inputs:
    is_distributed: {title: A story or a diaphragm gives it shear, unit: boolean}
    states_gravity: {title: It states dead load or uplift and names no stud wall, unit: boolean}
  links:
    line: {to: wall_line}

- kind: site_load.soil
  title: Soil of the site under a foundation
  needs: [[IBC]]
  links:
    foundation: {to: foundation}
    site: {to: site, field: /site}

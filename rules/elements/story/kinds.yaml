# Forces are at the design's load_level, except a wall's V and what follows from it.
# A place s is measured across the load, so it is y for load along x.
- kind: story
  title: Story
  includes: [lateral]
  cases_field: shear
  inputs:
    by_capacity: {title: Rigidity is taken from capacity, unit: boolean}
    has_above: {title: A story stands on it, unit: boolean}
    has_below: {title: It stands on a story, unit: boolean}
    has_loose_twin: {title: It may stand on a story of the same plan that does not name it, unit: boolean}
    from_site: {title: The site has data for this load, unit: boolean, per_case: true}
  links:
    directions: {to: story.direction, many: true}
    loads: {to: story.load, many: true}
    walls: {to: story.wall, many: true}
    above: {to: story, chain: true, field: above}
    below: {to: story, chain: true}
    site: {to: site, field: /site}
    house: {to: site.described, field: /site.building}

- kind: story.direction
  title: Direction of load
  needs: [[RSDG, SDPWS]]
  inputs:
    axis: {title: Direction of the load, unit: text, choices: [x, y]}
    by_length: {title: The walls state their lengths, unit: boolean}
    has_offset_wall: {title: A wall above has no wall under it, unit: boolean}
    loaded: {title: A load acts in this direction, unit: boolean, per_case: true}
  links:
    story: {to: story}
    across: {to: story.direction}
    loads: {to: story.load, many: true}
    walls: {to: story.wall, many: true}
    above: {to: story.direction, chain: true}
    below: {to: story.direction, chain: true}

- kind: story.load
  title: Force on one block in one direction
  needs: [[RSDG, SDPWS]]
  inputs:
    s_origin: {title: Near edge stated, unit: ft}
    is_one_of_several: {title: The story is made of blocks, unit: boolean}
    L: {title: Length across the load, unit: ft}
    B: {title: Depth along the load, unit: ft}
    c_given: {title: Place where the force acts, unit: ft}
    F_given: {title: Force stated, unit: lbf, per_case: true}
  links:
    story: {to: story}
    along: {to: story.direction}

- kind: story.wall
  title: Wall of a story
  includes: [wall_load]
  inputs:
    has_line: {title: It is in wall_lines, unit: boolean}
    V_cap_given: {title: Allowable shear stated, unit: lbf, per_case: true}
  links:
    story: {to: story}
    along: {to: story.direction}
    in_line: {to: story.wall, many: true}
    previous: {to: story.wall}
    next: {to: story.wall}
    upper: {to: story.wall, many: true, chain: true}
    stacked: {to: story.wall, many: true, chain: true}
    line: {to: wall_line, field: wall_line}

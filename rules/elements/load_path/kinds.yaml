- kind: load_path
  title: Load path
  needs: [[IBC]]
  inputs:
    is_whole: {title: The design is a whole building, unit: boolean}
    looks_whole: {title: It has a site and the elements of a building, unit: boolean}
    has_site: {title: It has a site, unit: boolean}
    has_roof: {title: A member carries a roof, unit: boolean}
    has_lateral_system: {title: It has a story or a diaphragm or a post frame, unit: boolean}
    has_upper_story: {title: One story stands on another, unit: boolean}
    has_floor: {title: A member carries floor live load, unit: boolean}
    is_measured: {title: The building has an outline and each roof load an area, unit: boolean}
  links:
    building: {to: site.building, field: /site.building}
    roofs: {to: site_load.area, many: true}
    blocks: {to: story.load, many: true}
    grounded: {to: load_path.reaction, many: true}

- kind: load_path.ground
  title: Ground under the building
  needs: [[IBC]]
  inputs:
    has_pads: {title: It stands on pads, unit: boolean}
    has_report: {title: A foundation names a soil report, unit: boolean}
  links:
    site: {to: site}

- kind: load_path.link
  title: Load that must be handed on
  abstract: true
  needs: [[IBC]]
  inputs:
    receivers: {title: Elements that receive it, unit: list of text}
    is_documented: {title: A document is named for load that goes elsewhere, unit: boolean}

- kind: load_path.reaction
  title: Path of a reaction
  includes: [load_path.link]
  inputs:
    l_row: {title: Length of the row, unit: ft}
    n_single: {title: Receivers of a single reaction, unit: number}
    n_open: {title: Receivers of the whole row, unit: number}
    n_taken: {title: Times that it is received, unit: number}
    is_on_row: {title: A row of members receives it, unit: boolean}
    is_tied: {title: A tie holds it down, unit: boolean}
    is_grounded: {title: It is the base of a column on a foundation, unit: boolean}
    s: {title: Spacing of the columns or studs, unit: in}
  links:
    axial: {to: column.load, many: true}
    reaction: {to: reaction}
    lengths: {to: load_path.length, many: true}

- kind: load_path.length
  title: Lengths of the row that are received
  tabulated: true
  includes: [spanned]
  needs: [[IBC]]
  inputs:
    l_given: {title: Length of the receiver, unit: ft}
    l_row: {title: Length of the row, unit: ft}
    start: {title: Where the load starts on the receiver, unit: ft}
    end: {title: Where the load ends on the receiver, unit: ft}

- kind: load_path.post
  title: Path from a post
  includes: [load_path.link]

- kind: load_path.wall
  title: Path from a shear wall
  includes: [load_path.link]

- kind: load_path.story_wall
  title: Path from a shear wall of a story
  includes: [load_path.wall]
  inputs:
    h_story: {title: Story height, unit: ft}
    is_outer: {title: It is an outermost wall, unit: boolean}
    is_supporting: {title: A diaphragm names a wall of its line, unit: boolean}
    has_studs: {title: It names its stud wall, unit: boolean}
  links:
    line: {to: wall_line}
    blocks: {to: story.load, many: true}

- kind: load_path.support
  title: Path from a diaphragm
  includes: [load_path.link]

- kind: load_path.level
  title: Path of the force at a level
  includes: [load_path.link]
  links:
    diaphragms: {to: diaphragm, many: true}
    blocks: {to: story.load, many: true}

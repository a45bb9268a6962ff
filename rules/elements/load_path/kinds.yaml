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
    A_roofed: {title: Area of roof that the members carry, unit: ft^2}
    W_stories: {title: Seismic weight stated for all stories, unit: lbf}
  links:
    building: {to: site.building, field: /site.building}
    grounded: {to: load_path.reaction, many: true}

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
    l_received: {title: Lengths over which it is received, unit: list of ft}
    n_single: {title: Receivers of a single reaction, unit: number}
    n_open: {title: Receivers of the whole row, unit: number}
    n_taken: {title: Times that it is received, unit: number}
    is_on_row: {title: A row of members receives it, unit: boolean}
    is_tied: {title: A tie holds it down, unit: boolean}
    n_row: {title: Columns or studs of this mark on the foundation, unit: number}
  links:
    axial: {to: column.load, many: true}
    reaction: {to: reaction}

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
    l_sides: {title: Sides of the plan along the wall, unit: list of ft}
    h_story: {title: Story height, unit: ft}
    is_outer: {title: It is an outermost wall, unit: boolean}
    is_supporting: {title: A diaphragm names a wall of its line, unit: boolean}
    has_studs: {title: It names its stud wall, unit: boolean}
  links:
    line: {to: wall_line}

- kind: load_path.support
  title: Path from a diaphragm
  includes: [load_path.link]

- kind: load_path.level
  title: Path of the force at a level
  includes: [load_path.link]
  inputs:
    l_spanned: {title: Length of its diaphragms, unit: ft}
    l_deepest: {title: Depth of the deepest diaphragm, unit: ft}
    l_widths: {title: Sides of the plan across the load, unit: list of ft}
    l_depths: {title: Sides of the plan along the load, unit: list of ft}

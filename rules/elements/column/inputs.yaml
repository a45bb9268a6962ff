column:
    use:
      title: Use
      unit: text
      field: use
      choices: [column, stud_wall, stud]
      default: column
      assumed: A lone column takes no help from its neighbours.
    H: {title: Height, unit: ft, field: height}
    spacing: {title: Spacing, unit: in, field: spacing, symbol: s}
    ends:
      title: Restraint at the ends
      unit: text
      field: ends
      choices: [pinned, cantilever]
      default: pinned
      assumed: The framing holds the top in place. Compare with the drawings.
    K_e_given: {title: Buckling length coefficient, unit: number, field: K_e}
    l_strong: {title: Spacing of braces across the depth, unit: in, field: unbraced.strong}
    l_weak: {title: Spacing of braces across the breadth, unit: in, field: unbraced.weak}
    l_edge: {title: Spacing of braces on the edge in compression, unit: in, field: unbraced.bending}
    t_panel: {title: Thickness of the structural panels, unit: in, field: sheathing.panel}
    t_gypsum: {title: Thickness of the gypsum board, unit: in, field: sheathing.gypsum}
    D_nail: {title: Diameter of the panel nails, unit: in, field: sheathing.nail_diameter}
    s_nail: {title: Spacing of the panel nails, unit: in, field: sheathing.nail_spacing}
    plate_species: {title: Species of the plate, unit: text, field: plate.species}
    F_plate_given: {title: Reference value of the plate across its grain, unit: psi, field: plate.Fc_perp}
    plate_interior: {title: The bearing is clear of the plate's ends, unit: boolean, field: plate.interior}
    self_weight:
      title: The member's own weight
      unit: text
      field: self_weight
      choices: [add, included]
      default: add
      assumed: Its weight is put on top of the dead load.
    e_1: {title: Eccentricity along the depth, unit: in, field: eccentricity}
    e_2: {title: Eccentricity along the breadth, unit: in, field: eccentricity_weak}
    finish: {title: Finish of the wall, unit: text, field: finish, choices: [plaster, brittle, flexible, none]}
    n_given: {title: Deflection limit of the design, unit: number, field: deflection_limit}

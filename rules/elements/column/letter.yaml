- kind: column
  described: ["at {spacing}", "{H} high"]
  checks:
    bearing: bearing stress on the plate
    bending_weak: bending stress about the weak axis
    shear_weak: shear stress across the breadth
    buckling_length: the buckling length coefficient
    deflection_lateral: lateral deflection
    deflection_stated: lateral deflection
    upward_gravity_load:
      what: upward gravity load
      says: a gravity load is taken as acting upward. Show on the drawings why it pulls, as in a tie or under a cantilever

- kind: column.load
  called: "{owner}"

- kind: column.deflection
  called: "{owner}"

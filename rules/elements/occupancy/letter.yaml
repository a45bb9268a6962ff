- kind: occupied
  checks:
    floor_live_load: {what: the floor live load, is_provided: true, ask: &loads Correct the load on the drawings and in the calculations.}
    roof_live_load: {what: the roof live load, is_provided: true, ask: *loads}
    light_roof_load: roof live load
    partition_load: partition load
    unlisted_use: live load of an unlisted use
    floor_as_roof: use of the area above

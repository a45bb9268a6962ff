- kind: applied_load
  called: "{owner}"
  checks:
    upward_gravity_load:
      what: upward gravity load
      says: a gravity load is taken as acting upward. Show on the drawings why it pulls, as in a tie or under a cantilever

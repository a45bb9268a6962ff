# A kind that includes receiver supplies `l_trib`, the length along which it collects loads that repeat, and
# `takes_each`, which is true where each repeating reaction has a receiver of its own.
- kind: applied_load.receiver
  title: Element that receives loads
  abstract: true
  includes: [loaded]
  links:
    verticals: {to: applied_load, many: true}
    laterals: {to: applied_load.stated, many: true}

# Each gives F_max and F_min in every load case of its receiver. A vertical load is positive downward.
- kind: applied_load
  title: Load on a foundation or connection
  abstract: true
  links:
    receiver: {to: applied_load.receiver}

- kind: applied_load.stated
  title: Stated load
  includes: [applied_load]
  inputs:
    direction: {title: Direction of the load, unit: text, choices: [vertical, lateral, withdrawal]}
    F_D: {title: Dead load, unit: lbf}
    F_L: {title: Live load, unit: lbf}
    F_Lr: {title: Roof live load, unit: lbf}
    F_S: {title: Snow load, unit: lbf}
    F_W: {title: Wind load, unit: lbf}
    F_Wu: {title: Wind uplift, unit: lbf}
    F_E: {title: Seismic load, unit: lbf}

- kind: applied_load.line
  title: Stated line load
  includes: [applied_load]
  inputs:
    w_D: {title: Dead load, unit: plf}
    w_L: {title: Live load, unit: plf}
    w_Lr: {title: Roof live load, unit: plf}
    w_S: {title: Snow load, unit: plf}
    w_W: {title: Wind load, unit: plf}
    w_Wu: {title: Wind uplift, unit: plf}
    w_E: {title: Seismic load, unit: plf}

- kind: applied_load.carried
  title: Reaction received
  includes: [applied_load]
  inputs:
    l_row: {title: Length along which the reaction repeats, unit: ft}
    l_strip: {title: Length of the strip that receives it, unit: ft}
  links:
    support: {to: reaction}

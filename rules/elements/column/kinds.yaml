- kind: column
  title: Column or stud
  includes: [beam_column, wood.framing, wood.two_axis, loaded]
  cases_field: axial
  inputs:
    loaded_strong: {title: A lateral load bends the strong axis, unit: boolean}
    loaded_weak: {title: A lateral load bends the weak axis, unit: boolean}
  links:
    axial: {to: column.load, many: true}
    uniform: {to: column.load, many: true}
    points: {to: column.load, many: true}
    deflections: {to: column.deflection, many: true}

- kind: column.load
  title: Loads
  tabulated: true
  needs: [[NDS]]
  inputs:
    action: {title: Type of load, unit: text, choices: [dead, live, roof_live, snow, wind, wind_uplift, seismic]}
    axis: {title: Direction, unit: text, choices: [axial, strong, weak]}
    is_carried: {title: Taken from another element, unit: boolean}
    F_given: {title: Force, unit: lbf}
    w_given: {title: Line load, unit: plf}
    q_given: {title: Pressure, unit: psf}
    A_given: {title: Area carried, unit: ft^2}
    b_given: {title: Width carried, unit: ft}
    at: {title: Height above the base, unit: ft}
  links:
    column: {to: column}
    source: {to: reaction, chain: true}

- kind: column.base
  title: Base of a column
  includes: [reaction]
  needs: [[NDS]]
  links:
    column: {to: column}
    axial: {to: column.load, many: true}

- kind: column.deflection
  title: Lateral deflections
  tabulated: true
  needs: [[NDS]]
  inputs:
    action: {title: Type of load, unit: text, choices: [live, roof_live, snow, wind, seismic]}
    axis: {title: Axis bent, unit: text, choices: [strong, weak]}
  links:
    column: {to: column}
    uniform: {to: column.load, many: true}
    points: {to: column.load, many: true}

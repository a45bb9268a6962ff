story:
    distribution:
      title: Method of distribution
      unit: text
      field: distribution
      choices: [flexible, rigid, total_shear, envelope]
    h: {title: Story height, unit: ft, field: height}
    eta_given: {title: Accidental eccentricity as a share of the plan, unit: number, field: accidental_eccentricity}
story.load:
    W: {title: Seismic weight, unit: lbf, field: weight}
story.wall:
    s: {title: Place across the load, unit: ft, field: at}
    k_given: {title: Relative rigidity stated, unit: number, field: rigidity}
    L: {title: Length that resists shear, unit: ft, field: length}

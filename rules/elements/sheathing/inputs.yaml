sheathing:
    use: {title: Use, unit: text, field: use, choices: [floor, roof]}
    span_rating: {title: Span rating, unit: text, field: span_rating}
    thickness: {title: Thickness of the panel, unit: in, field: thickness}
    spacing: {title: Spacing of the supports, unit: in, field: spacing}
    edge_support:
      title: Edges have clips, blocking or a tongue and groove
      unit: boolean
      field: edge_support
      default: false
      assumed: Free edges allow the shorter span.
    across_supports:
      title: Strength axis runs across the supports, over two or more spans
      unit: boolean
      field: across_supports
      default: true
      assumed: This is the condition of the span rating. The drawings must call for it.
    dead: {title: Dead load, unit: psf, field: loads.dead, symbol: D}
    live: {title: Live load, unit: psf, field: loads.live, symbol: L}
    roof_live: {title: Roof live load, unit: psf, field: loads.roof_live, symbol: L_r}
    snow: {title: Snow load, unit: psf, field: loads.snow, symbol: S}
    wind_uplift: {title: Wind uplift, unit: psf, field: loads.wind_uplift, symbol: W_u}
    load_level: {title: Level of the wind load given, unit: text, field: /load_level, choices: [asd, strength]}
    shank:
      title: Shank of the nails
      unit: text
      field: nails.shank
      choices: [smooth, deformed]
      default: smooth
      assumed: A smooth nail has to be the larger.
    s_edge: {title: Spacing of the nails at panel edges, unit: in, field: nails.edge}
    s_field: {title: Spacing of the nails at inner supports, unit: in, field: nails.field}

- for: sheathing
  short: true
  size: {thickness: "{}", span_rating: ", {}"}
  span: {spacing: "{}"}
  alike: [use]
  sections:
    - title: Panel and loads
      facts: [span_rating, thickness, spacing, edge_support, penny, s_edge, s_field, dead, live, roof_live, snow, wind_uplift]
    - title: Checks
      other_checks: true
      work: [panel_load, nail_uplift]
      equations: [T_nail]

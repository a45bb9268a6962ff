- name: low_rise
  title: The building is low-rise
  cite: {clause: "26.2"}
  rests_on: secondary
  for: site.building
  inputs: [h_mean, B_roof, L_roof]
  check: h_mean <= min(60 ft, B_roof, L_roof)
  if_not: blocked
  because: The envelope method holds only up to a mean roof height of 60 ft, and of the least width.
  remedy: Derive the wind loads by the directional method and enter them. A reviewer then has to judge them.

- name: envelope_shape
  title: The envelope method covers this roof and enclosure
  cite: {clause: "28.1"}
  rests_on: secondary
  for: site.building
  inputs: [roof_shape, site.enclosure]
  check: roof_shape == "gable" and site.enclosure in ["enclosed", "partially_enclosed"]
  if_not: blocked
  because: Wind is derived only for an enclosed or partially enclosed building under a gable with equal sides.
  remedy: Derive the wind loads by another method and enter them. A reviewer then has to judge them.

- name: a
  title: Width of the edge strip
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [B_roof, L_roof, h_mean]
  requires: [low_rise, envelope_shape]
  value: max(min(0.1 * min(B_roof, L_roof), 0.4 * h_mean), 0.04 * min(B_roof, L_roof), 3 ft)
  unit: ft
  note: An end zone is twice as wide on the sidewalls and roof, and this wide on the endwalls.

- name: GC_1
  title: Coefficient of the windward wall, wind across the ridge
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [theta_roof]
  requires: [low_rise, envelope_shape]
  value: lookup("wind_envelope.zone_1", load_case="A", theta=theta_roof)
  unit: number

- name: GC_1E
  title: Coefficient of the windward wall in the end zone, wind across the ridge
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [theta_roof]
  requires: [low_rise, envelope_shape]
  value: lookup("wind_envelope.zone_1E", load_case="A", theta=theta_roof)
  unit: number

- name: GC_2
  title: Coefficient of the windward roof, wind across the ridge
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [theta_roof]
  requires: [low_rise, envelope_shape]
  value: lookup("wind_envelope.zone_2", load_case="A", theta=theta_roof)
  unit: number

- name: GC_2E
  title: Coefficient of the windward roof in the end zone, wind across the ridge
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [theta_roof]
  requires: [low_rise, envelope_shape]
  value: lookup("wind_envelope.zone_2E", load_case="A", theta=theta_roof)
  unit: number

- name: GC_3
  title: Coefficient of the leeward roof, wind across the ridge
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [theta_roof]
  requires: [low_rise, envelope_shape]
  value: lookup("wind_envelope.zone_3", load_case="A", theta=theta_roof)
  unit: number

- name: GC_3E
  title: Coefficient of the leeward roof in the end zone, wind across the ridge
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [theta_roof]
  requires: [low_rise, envelope_shape]
  value: lookup("wind_envelope.zone_3E", load_case="A", theta=theta_roof)
  unit: number

- name: GC_4
  title: Coefficient of the leeward wall, wind across the ridge
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [theta_roof]
  requires: [low_rise, envelope_shape]
  value: lookup("wind_envelope.zone_4", load_case="A", theta=theta_roof)
  unit: number

- name: GC_4E
  title: Coefficient of the leeward wall in the end zone, wind across the ridge
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [theta_roof]
  requires: [low_rise, envelope_shape]
  value: lookup("wind_envelope.zone_4E", load_case="A", theta=theta_roof)
  unit: number

- name: x_2
  title: Reach of the windward roof zone from the eave
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [GC_2, B_roof, h_eave]
  value:
    - {when: GC_2 < 0, then: "min(B_roof / 2, 2.5 * h_eave)", note: The leeward zone takes the rest of the slope.}
    - {then: B_roof / 2}
  unit: ft

- name: w_roof
  title: Horizontal wind on the roof per unit length
  cite: {clause: "28.3.1", equation: "28.3-1"}
  rests_on: secondary
  for: site.building
  inputs: [q_h, GC_2, GC_3, x_2, theta_roof]
  value: max(0 plf, q_h * (GC_2 - GC_3) * x_2 * tan(theta_roof))
  unit: plf
  note: A net force against the wind is left out, so the roof never lowers the shear.

- name: p_end
  title: Net pressure on the two endwalls, wind along the ridge
  cite: {clause: "28.3.1", equation: "28.3-1"}
  rests_on: secondary
  for: site.building
  inputs: [q_h, theta_roof]
  requires: [low_rise, envelope_shape]
  value: >-
    q_h * (lookup("wind_envelope.zone_5", load_case="B", theta=theta_roof)
    - lookup("wind_envelope.zone_6", load_case="B", theta=theta_roof))
  unit: psf

- name: x_2E
  title: Reach of the windward roof zone from the eave, in the end zone
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [GC_2E, B_roof, h_eave]
  value:
    - {when: GC_2E < 0, then: "min(B_roof / 2, 2.5 * h_eave)", note: The leeward zone takes the rest of the slope.}
    - {then: B_roof / 2}
  unit: ft

- name: w_roofE
  title: Horizontal wind on the roof per unit length, in the end zone
  cite: {clause: "28.3.1", equation: "28.3-1"}
  rests_on: secondary
  for: site.building
  inputs: [q_h, GC_2E, GC_3E, x_2E, theta_roof]
  value: max(0 plf, q_h * (GC_2E - GC_3E) * x_2E * tan(theta_roof))
  unit: plf
  note: A net force against the wind is left out, so the roof never lowers the shear.

- name: p_endE
  title: Net pressure on the two endwalls in the end zone, wind along the ridge
  cite: {clause: "28.3.1", equation: "28.3-1"}
  rests_on: secondary
  for: site.building
  inputs: [q_h, theta_roof]
  requires: [low_rise, envelope_shape]
  value: >-
    q_h * (lookup("wind_envelope.zone_5E", load_case="B", theta=theta_roof)
    - lookup("wind_envelope.zone_6E", load_case="B", theta=theta_roof))
  unit: psf

- name: w_along
  title: Wind along the ridge per unit height of wall
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [p_end, B_roof, p_endE, a]
  value: p_end * B_roof + (p_endE - p_end) * min(2 * a, B_roof)
  unit: plf
  note: With an end zone at both corners, which covers wind on either.

- name: F_along
  title: Wind along the ridge on the gables
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [p_end, B_roof, h_rise, p_endE, a, theta_roof]
  value: p_end * B_roof * h_rise / 2 + (p_endE - p_end) * min(a, B_roof / 2)**2 * tan(theta_roof)
  unit: lbf

- name: p_wall_min
  title: Minimum wind load on the projected wall
  cite: {clause: "28.3.4"}
  rests_on: secondary
  for: site.building
  inputs: []
  requires: [low_rise, envelope_shape]
  value: 16 psf
  unit: psf

- name: p_roof_min
  title: Minimum wind load on the projected roof
  cite: {clause: "28.3.4"}
  rests_on: secondary
  for: site.building
  inputs: []
  requires: [low_rise, envelope_shape]
  value: 8 psf
  unit: psf

- name: w_along_min
  title: Minimum wind along the ridge per unit height of wall
  cite: {clause: "28.3.4"}
  rests_on: secondary
  for: site.building
  inputs: [p_wall_min, B_roof]
  value: p_wall_min * B_roof
  unit: plf

- name: F_along_min
  title: Minimum wind along the ridge on the gables
  cite: {clause: "28.3.4"}
  rests_on: secondary
  for: site.building
  inputs: [p_wall_min, B_roof, h_rise]
  value: p_wall_min * B_roof * h_rise / 2
  unit: lbf

- name: l_end
  title: Length of building in the two end zones
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [a, L_roof]
  value: min(4 * a, L_roof)
  unit: ft
  note: Both ends are loaded at once, which covers wind on either corner.

- name: w_across
  title: Wind across the ridge per unit height of wall
  cite: {clause: "28.3.1", equation: "28.3-1"}
  rests_on: secondary
  for: site.building
  inputs: [q_h, GC_1, GC_4, L_roof, l_end, GC_1E, GC_4E]
  value: q_h * ((GC_1 - GC_4) * (L_roof - l_end) + (GC_1E - GC_4E) * l_end)
  unit: plf

- name: F_across
  title: Wind across the ridge on the roof
  cite: {clause: "28.3.1"}
  rests_on: secondary
  for: site.building
  inputs: [w_roof, L_roof, l_end, w_roofE]
  value: w_roof * (L_roof - l_end) + w_roofE * l_end
  unit: lbf

- name: w_across_min
  title: Minimum wind across the ridge per unit height of wall
  cite: {clause: "28.3.4"}
  rests_on: secondary
  for: site.building
  inputs: [p_wall_min, L_roof]
  value: p_wall_min * L_roof
  unit: plf

- name: F_across_min
  title: Minimum wind across the ridge on the roof
  cite: {clause: "28.3.4"}
  rests_on: secondary
  for: site.building
  inputs: [p_roof_min, h_rise, L_roof]
  value: p_roof_min * h_rise * L_roof
  unit: lbf

- name: p_wall
  title: Greatest net pressure on a wall outside the end zones
  cite: {clause: "28.3.1", equation: "28.3-1"}
  rests_on: secondary
  for: site.building
  inputs: [q_h, GC_1, theta_roof, site.GC_pi]
  value: q_h * (max(GC_1, -lookup("wind_envelope.zone_1", load_case="B", theta=theta_roof)) + site.GC_pi)
  unit: psf

- name: p_uplift
  title: Greatest net suction on the roof outside the end zones
  cite: {clause: "28.3.1", equation: "28.3-1"}
  rests_on: secondary
  for: site.building
  inputs: [q_h, site.GC_pi, theta_roof]
  requires: [low_rise, envelope_shape]
  value: q_h * (site.GC_pi - lookup("wind_envelope.zone_2", load_case="B", theta=theta_roof))
  unit: psf

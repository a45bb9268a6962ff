- all_rules: {rests_on: secondary}

- name: p_clad_min
  title: Minimum pressure on components and cladding
  cite: {clause: "30.2.2"}
  for: site.building
  inputs: []
  value: 16 psf
  unit: psf

- name: wall_cladding
  title: The cladding pressure on the walls is not below its lower bounds
  cite: {clause: "30.2.2"}
  for: site.building
  inputs: [site.p_clad_wall, site.wind_level, p_clad_min, p_wall]
  when: given(site.p_clad_wall)
  not_applicable: No cladding pressure is entered for the walls.
  check: site.wind_level * max(p_clad_min, p_wall) <= site.p_clad_wall
  note: A component never takes less than the main system does from the same surface.
  remedy: Take the pressure from chapter 30, at the design's load level.

- name: roof_cladding
  title: The cladding pressure toward the roof is not below the minimum
  cite: {clause: "30.2.2"}
  for: site.building
  inputs: [site.p_clad_roof, site.wind_level, p_clad_min]
  when: given(site.p_clad_roof)
  not_applicable: No cladding pressure toward the roof is entered.
  check: site.wind_level * p_clad_min <= site.p_clad_roof
  remedy: Take the pressure from chapter 30, at the design's load level.

- name: uplift_cladding
  title: The cladding suction on the roof is not below its lower bounds
  cite: {clause: "30.2.2"}
  for: site.building
  inputs: [site.p_clad_uplift, site.wind_level, p_clad_min, p_uplift]
  when: given(site.p_clad_uplift)
  not_applicable: No cladding suction is entered for the roof.
  check: site.wind_level * max(p_clad_min, p_uplift) <= site.p_clad_uplift
  note: A component never takes less than the main system does from the same surface.
  remedy: Take the suction from chapter 30, at the design's load level.

- name: cladding_pressures
  title: The cladding pressures are calculated
  cite: {clause: "30.3"}
  for: site
  inputs: [p_clad_wall, p_clad_roof, p_clad_uplift]
  when: given(p_clad_wall) or given(p_clad_roof) or given(p_clad_uplift)
  not_applicable: No cladding pressure is entered.
  evidence: A calculation to chapter 30 must give these pressures for the worst zone and the members' effective areas.
  remedy: Submit the calculation.

- name: k_slope
  title: Reduction of the wall coefficients under a low slope
  cite: {clause: "30.3"}
  for: post_frame.wall_component
  inputs: [building.theta_roof]
  when: building.theta_roof <= 10 deg
  value: 0.9
  unit: number

- name: GC_p
  title: Coefficient of suction on the wall
  cite: {clause: "30.3"}
  for: post_frame.wall_component
  inputs: [corner_share, A_wind]
  requires: [building.low_rise, building.envelope_shape]
  value: 0.8 + (0.3 + 0.3 * corner_share) * max(0, min(1, log10(500 ft^2 / A_wind) / log10(50)))
  unit: number
  note: Figure 30.3-1, zones 4 and 5. Suction is greater than pressure at every area, and is taken both ways.

- name: p_component
  title: Net wind pressure on the member
  cite: {clause: "30.3", equation: "30.3-1"}
  for: post_frame.wall_component
  inputs: [k_slope, building.q_h, GC_p, building.site.GC_pi, building.p_clad_min]
  value:
    - when: given(k_slope)
      then: max(building.q_h * (k_slope * GC_p + building.site.GC_pi), building.p_clad_min)
    - then: max(building.q_h * (GC_p + building.site.GC_pi), building.p_clad_min)
  unit: psf

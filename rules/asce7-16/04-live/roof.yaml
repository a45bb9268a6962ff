- all_rules: {rests_on: secondary}

- name: L_o
  title: Roof live load before reduction
  cite: {clause: "4.8.2", table: "4.3-1"}
  for: site
  inputs: []
  value: 20 psf
  unit: psf

- name: R_1
  title: Reduction of the roof live load for area
  cite: {clause: "4.8.2"}
  for: site.roof
  inputs: [A_t]
  value: max(0.6, min(1, 1.2 - 0.001 * A_t / 1 ft^2))
  unit: number

- name: R_2
  title: Reduction of the roof live load for slope
  cite: {clause: "4.8.2"}
  for: site.roof
  inputs: [theta_roof]
  value: max(0.6, min(1, 1.2 - 0.05 * 12 * tan(theta_roof)))
  unit: number

- name: L_r_least
  title: Least roof live load
  cite: {clause: "4.8.2", equation: "4.8-1"}
  for: site.roof
  inputs: [site.L_o, R_1, R_2]
  value: max(12 psf, site.L_o * R_1 * R_2)
  unit: psf

- name: stated_roof_live
  title: The roof live load stated is no less than the standard's
  cite: {clause: "4.8.2"}
  for: site.building
  inputs: [site.L_r_stated, L_r_least]
  when: given(site.L_r_stated)
  not_applicable: The design states no roof live load of its own.
  check: rounded(L_r_least, site.L_r_stated, 1 psf) <= site.L_r_stated
  ratio: false
  remedy: Raise site.roof_live, and the load on the drawings.

- name: L_r
  title: Roof live load
  cite: {clause: "4.8.2"}
  for: site.roof
  inputs: [site.L_r_stated, L_r_least]
  value:
    - {when: given(site.L_r_stated), then: "max(L_r_least, site.L_r_stated)"}
    - {then: L_r_least}
  unit: psf

- name: least_roof_live
  title: The roof live load stated is possible on some roof
  cite: {clause: "4.8.2", equation: "4.8-1"}
  for: site
  inputs: [has_building, L_r_stated]
  when: not has_building and given(L_r_stated)
  not_applicable: The design states no roof live load, or it is compared with that of the building.
  check: L_r_stated >= 12 psf
  ratio: false
  remedy: Raise site.roof_live, and the load on the drawings.

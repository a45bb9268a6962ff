- all_rules: {for: site.described, rests_on: secondary}

- name: b_slope
  title: Horizontal distance from eave to ridge
  cite: {clause: "7.6.1"}
  inputs: [roof_shape, B_roof]
  value:
    - {when: roof_shape == "monoslope", then: B_roof}
    - {then: B_roof / 2}
  unit: ft

- name: h_rise
  title: Rise of the roof
  cite: {clause: "26.2"}
  inputs: [b_slope, theta_roof]
  value: b_slope * tan(theta_roof)
  unit: ft

- name: A_t
  title: Area for reducing the roof live load
  cite: {clause: "4.8.2"}
  inputs: []
  value: 0 ft^2
  unit: ft^2
  note: No reduction for area is taken for the building as a whole.

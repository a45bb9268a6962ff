# A stated load that is the site's, rounded down, agrees with it. The member is then checked under the site's.
- all_rules: {rests_on: source}

- name: k_rounding
  title: The site's load over the rounded one that is stated
  cite: {standard: Statics, clause: beam loads}
  for: site_load.demand
  inputs: [can_be_raised, q_stated, q_site, q_least]
  value:
    - {when: not can_be_raised, then: 1}
    - when: known(q_site) and q_stated < q_site and rounded(q_site, q_stated, 1 psf) <= q_stated
      then: q_site / q_stated
    - when: known(q_least) and q_stated < q_least and rounded(q_least, q_stated, 1 psf) <= q_stated
      then: q_least / q_stated
    - {then: 1}
  unit: number

- name: w
  title: Load per length of the member
  cite: {standard: Statics, clause: beam loads}
  for: site_load.stated_on_beam
  inputs: [demand.k_rounding, k_plan, q, width]
  replaces: Statics
  when: demand.k_rounding > 1
  value: k_plan * demand.k_rounding * q * width
  unit: plf

- name: w_end
  title: Load per length at its far end
  cite: {standard: Statics, clause: beam loads}
  for: site_load.stated_on_beam
  inputs: [beam.is_plain, demand.k_rounding, k_plan, q_end, width_end]
  replaces: Statics
  when: not beam.is_plain and demand.k_rounding > 1
  value: k_plan * demand.k_rounding * q_end * width_end
  unit: plf

- name: F
  title: Force
  cite: {standard: Statics, clause: column}
  for: site_load.stated_on_column
  inputs: [axis, demand.k_rounding, action, q_given, A_t]
  replaces: Statics
  when: axis == "axial" and demand.k_rounding > 1
  value:
    - {when: action == "wind_uplift", then: -demand.k_rounding * q_given * A_t}
    - {then: demand.k_rounding * q_given * A_t}
  unit: lbf

- name: w
  title: Uniform load
  cite: {standard: Statics, clause: column}
  for: site_load.stated_on_column
  inputs: [axis, demand.k_rounding, q_given, column.spacing]
  replaces: Statics
  when: axis != "axial" and demand.k_rounding > 1
  value: demand.k_rounding * q_given * column.spacing
  unit: plf

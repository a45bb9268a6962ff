- all_rules: {for: site, rests_on: unconfirmed}

- name: I_s
  title: Snow importance factor
  cite: {clause: "7.93.3"}
  replaces: ASCE7
  inputs: []
  value: 1
  unit: number

- name: winter_wind
  title: The winter wind is within the made-up range
  cite: {clause: "7.98"}
  inputs: [W_2]
  check: W_2 <= 0.65
  remedy: Submit a study of the site.

# With no site to derive them from, the cases that the design states show which others it has left out.
- all_rules: {for: post_frame, rests_on: source}

- name: stands_alone
  title: All the cases are stated by the design
  cite: {standard: Practice, clause: one post frame}
  inputs: [cases.site_case, from_site]
  value: not from_site and not any(cases.site_case)
  unit: boolean

- name: gravity_alone
  title: The design has a case of gravity load alone
  cite: {standard: Practice, clause: one post frame}
  inputs: [stands_alone, cases.is_lateral]
  when: stands_alone
  not_applicable: The site gives the cases of gravity load.
  check: not all(cases.is_lateral)
  if_not: missing
  field: load_cases
  because: Every case has wind or seismic load, so the posts are never checked under a load that lasts.
  remedy: Add the combination of dead load with snow or roof live load.

- name: sway_case
  title: Lateral load is combined with the weight that makes the building sway
  cite: {standard: Practice, clause: sway}
  inputs: [stands_alone, cases.theta_sway, cases.is_lateral, theta_most]
  when: stands_alone and theta_most > 0.1
  not_applicable: The site gives the combinations, or the weight is under a tenth of the buckling load.
  check: any(cases.is_lateral and cases.theta_sway >= 0.7 * theta_most)
  if_not: missing
  field: load_cases
  because: The greatest weight would amplify the sway, and no case of wind or seismic load has most of that weight.
  remedy: Add the combination of dead load, wind, and snow or roof live load.

- name: theta_most
  title: Greatest share of the buckling load in any case
  cite: {standard: Practice, clause: sway}
  inputs: [stands_alone, cases.theta_sway]
  when: stands_alone
  value: max(cases.theta_sway)
  unit: number

- name: P_holding
  title: Most weight that can hold a frame down
  cite: {standard: Practice, clause: one post frame}
  inputs: [stands_alone, p_dead, cases.is_lateral, P_weight, cases.P_posts]
  when: stands_alone and (given(p_dead) or not all(cases.is_lateral))
  value:
    - {when: given(p_dead), then: P_weight}
    - then: max(cases.P_posts, where=not cases.is_lateral)
      note: No weight is stated for the roof, so this is all the gravity load.
  unit: lbf

- name: suction_case
  title: The uplift that the pressures stated give is in some case
  cite: {standard: Practice, clause: one post frame}
  inputs: [P_holding, P_pressure, cases.P_posts]
  when: given(P_holding) and given(P_pressure) and P_holding + P_pressure < 0 lbf
  not_applicable: The site gives the uplift, or the suction stated is not known to lift the roof.
  check: min(cases.P_posts) <= P_holding + P_pressure
  unit: lbf
  ratio: false
  if_not: missing
  field: load_cases
  because: The suction stated on the roof outweighs the building, and no case lifts the posts by as much.
  remedy: Add the combination of reduced dead load and wind, with the uplift on each post.

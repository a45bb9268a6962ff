# Loads that are not derived. Each is asked for where the design shows that it acts.
- all_rules: {rests_on: unconfirmed}

- name: flood_data
  title: Flood design is documented
  cite: {clause: "5"}
  for: site
  inputs: [flood_hazard]
  when: given(flood_hazard) and flood_hazard
  not_applicable: The site is not said to lie in a flood hazard area.
  evidence: A calculation must give the flood loads.
  remedy: Submit the flood design.

- name: stored_weight
  title: The seismic weight counts stored goods
  cite: {clause: "12.7.2"}
  for: site.described
  inputs: [site.floor_live]
  when: given(site.floor_live) and site.floor_live >= 125 psf
  not_applicable: The floor live load is below that of storage.
  evidence: The floor load is that of storage. A calculation must show that the seismic weight has a quarter of it.
  remedy: Add it to the weight of each such floor, and name the calculation.

- name: ice_dams
  title: A long overhang carries the ice that forms on it
  cite: {clause: "7.4"}
  for: site_load.roof
  inputs: [use, area.a_left, area.a_right, area.spans, site.p_g, site.thermal]
  when: >-
    use == "rafter" and max(area.a_left, area.a_right) > min(area.spans) / 4 and given(site.p_g) and site.p_g > 0
    and site.thermal == "heated"
  not_applicable: It is no rafter of a heated roof in snow with an overhang of more than a quarter of its span.
  evidence: >-
    A calculation must show that the overhang carries twice the flat-roof snow load, or the drawings that the roof is
    insulated well enough to form no ice dam.
  remedy: Name the calculation or the sheet.

- name: wind_torsion
  title: A building of three stories or more resists the twist of uneven wind
  cite: {clause: "28.3.1"}
  for: story
  inputs: [cases.from_site, has_above, has_below, below.has_below]
  when: any(cases.from_site) and not has_above and has_below and below.has_below
  not_applicable: This is not the top of three or more stories that take their loads from a site.
  evidence: Above two stories, a calculation must check the walls under the torsional cases of wind.
  remedy: Submit the calculation.

- name: roof_step
  title: A lower roof beside an upper story gathers no drift
  cite: {clause: "7.7"}
  for: story
  inputs: [cases.from_site, has_above, site.p_g, site.p_drift, loads.L, loads.B, above.loads.L, above.loads.B]
  when: >-
    any(cases.from_site) and has_above and given(site.p_drift) and site.p_drift == 0 and site.p_g > 0
    and all(given(loads.L) and given(loads.B)) and all(given(above.loads.L) and given(above.loads.B))
    and sum(loads.L * loads.B) > 1.05 * sum(above.loads.L * above.loads.B)
  not_applicable: The story has no roof beside the one above it, or the site does not say that there is no drift.
  evidence: >-
    The design data state no drift, but this story is larger than the one above it, so its roof lies against a wall. A
    calculation must show that no snow drifts there.
  remedy: State the drift, or name the calculation.

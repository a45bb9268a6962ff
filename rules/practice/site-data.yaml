# Each of these choices lowers a load, and is right only for some buildings or some ground.
- all_rules: {for: site, rests_on: unconfirmed}

- name: rock_site
  title: The site class of rock suits foundations on soil
  cite: {clause: site data}
  inputs: [site_class, is_on_soil]
  when: given(site_class) and site_class in ["A", "B", "B-estimated"] and is_on_soil
  not_applicable: The site class is not that of rock, or no foundation is said to stand on gravel, sand or clay.
  evidence: >-
    Site classes A and B are rock, but the foundations stand on gravel, sand or clay. A soil report must show the rock,
    no more than 10 ft below them.
  remedy: Correct the site class, which is D-default where the soil is not known, or name the report.

- name: mapped_wind
  title: The wind speed is that of the map
  cite: {clause: site data}
  inputs: [V, risk_category]
  when: >-
    given(V) and given(risk_category) and V
    < (85 mph if risk_category == "I" else 90 mph if risk_category == "II" else 95 mph if risk_category == "III" else 100 mph)
  not_applicable: The speed is within the range of the maps.
  evidence: >-
    The speed is lower than the maps give for this risk category, and may be one for allowable stress design. A hazard
    report or the building official must confirm it.
  remedy: Enter the basic wind speed of the map, or name the report.

- name: low_risk
  title: Risk category I suits the use of the building
  cite: {clause: site data}
  inputs: [risk_category, thermal, floor_live, looks_occupied]
  when: >-
    given(risk_category) and risk_category == "I"
    and (looks_occupied or (given(thermal) and thermal == "heated") or (given(floor_live) and floor_live > 0 psf))
  not_applicable: The category is higher, or nothing suggests that people live or work in the building.
  evidence: >-
    Risk category I is for farm, storage and temporary buildings with few people in them. This one is heated, or has a
    floor load, an upper story or the walls of a dwelling. The drawings must state its use.
  remedy: Use risk category II for a dwelling or a workplace, or name the sheet.

- name: open_terrain
  title: The terrain for snow agrees with the wind exposure
  cite: {clause: site data}
  inputs: [terrain, exposure]
  when: given(terrain) and given(exposure) and exposure == "B"
  not_applicable: The design does not claim both treeless ground and exposure B.
  evidence: >-
    The snow load is lowered for windswept ground with no trees, and the wind load for the woods or buildings of
    exposure B. A site plan must show that both hold.
  remedy: Remove the terrain for snow, use exposure C, or name the site plan.

- name: heated_greenhouse
  title: The building is a continuously heated greenhouse
  cite: {clause: site data}
  inputs: [thermal, p_g]
  when: given(thermal) and thermal == "greenhouse" and given(p_g) and p_g > 0 psf
  not_applicable: The snow load is not lowered for a greenhouse.
  evidence: >-
    The snow load is lowered for a roof that melts it. The drawings must show a greenhouse with an uninsulated roof,
    heat all winter, and an attendant or an alarm for when the heat fails.
  remedy: Correct the thermal condition, or name the sheet.

- all_rules: {for: site, rests_on: secondary}

- name: C_e
  title: Snow exposure factor
  cite: {clause: "7.3.1", table: "7.3-1"}
  inputs: [p_g, terrain, roof_exposure, exposure]
  when: p_g > 0
  value:
    - when: given(terrain)
      then: lookup("snow_exposure.C_e", terrain=terrain, roof=roof_exposure)
    - then: lookup("snow_exposure.C_e", terrain=exposure, roof=roof_exposure)
      note: The wind exposure stands for the roughness of the terrain.
  unit: number

- name: C_t
  title: Snow thermal factor
  cite: {clause: "7.3.2", table: "7.3-2"}
  inputs: [p_g, thermal]
  when: p_g > 0
  value: lookup("snow_thermal.C_t", thermal=thermal)
  unit: number

- name: I_s
  title: Snow importance factor
  cite: {clause: "7.3.3", table: "1.5-2"}
  inputs: [p_g, risk_category]
  when: p_g > 0
  value: lookup("risk_factors.I_s", risk_category=risk_category)
  unit: number

- name: p_f
  title: Flat-roof snow load
  cite: {clause: "7.3", equation: "7.3-1"}
  inputs: [p_g, C_e, C_t, I_s]
  value:
    - {when: p_g > 0, then: 0.7 * C_e * C_t * I_s * p_g}
    - {then: 0 psf}
  unit: psf

- name: stated_flat_snow
  title: The flat-roof snow load stated is no less than the site's
  cite: {clause: "7.3"}
  inputs: [p_f_stated, p_f]
  when: given(p_f_stated)
  not_applicable: The design states no flat-roof snow load of its own.
  check: rounded(p_f, p_f_stated, 1 psf) <= p_f_stated
  ratio: false
  remedy: Raise site.snow.flat_roof, and the load on the drawings.

- name: slippery_roof
  title: Snow can slide off the roof
  cite: {clause: "7.4"}
  inputs: [surface]
  when: surface == "slippery"
  not_applicable: The roof is not taken as slippery.
  evidence: >-
    The drawings must show a smooth roof with no snow guards or other obstruction, room for the snow below the eaves
    and, on a heated building, the insulation that keeps ice from forming there.
  remedy: Name the sheet, or remove `surface`.

- name: drifts
  title: Drifting snow has been considered
  cite: {clause: "7.7"}
  inputs: [p_g, p_drift]
  when: p_g > 0
  not_applicable: The site has no snow.
  check: given(p_drift)
  if_not: missing
  field: snow.drift
  because: A step in the roof, a parapet or a higher building within 20 ft gathers a drift.
  remedy: Enter the peak surcharge of the drift, or `none`.

- name: sliding_snow
  title: Sliding snow has been considered
  cite: {clause: "7.9"}
  inputs: [p_g, p_sliding]
  when: p_g > 0
  not_applicable: The site has no snow.
  check: given(p_sliding)
  if_not: missing
  field: snow.sliding
  because: Snow can slide from a higher roof on to this one.
  remedy: Enter the surcharge of the sliding snow, or `none`.

- name: p_surcharge
  title: Surcharge of drifted or sliding snow
  cite: {clause: "7.9"}
  inputs: [p_drift, p_sliding]
  requires: [drifts, sliding_snow]
  value: max(p_drift if given(p_drift) else 0 psf, p_sliding if given(p_sliding) else 0 psf)
  unit: psf
  note: The two need not act together. One that is not entered is reported as missing.

- name: snow_surcharge
  title: The surcharge of drifted or sliding snow is calculated
  cite: {clause: "7.7"}
  inputs: [p_surcharge]
  when: p_surcharge > 0
  not_applicable: No drift or sliding snow is entered.
  evidence: A calculation must give the size and place of each drift and of the sliding snow.
  remedy: Submit the calculation.

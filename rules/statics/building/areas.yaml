- name: l_plan
  title: Length of the member on plan
  cite: {clause: areas}
  rests_on: source
  for: spanned
  inputs: [a_left, spans, a_right]
  when: given(a_left)
  value: (sum(spans) if given(spans) else 0 ft) + a_left + a_right
  unit: ft

- name: A_member
  title: Area of roof on one member
  cite: {clause: areas}
  rests_on: source
  for: site_load.area
  inputs: [A_given, b_given, s, widths.b, l_plan]
  value:
    - {when: given(A_given), then: A_given}
    - {when: given(b_given) and given(s), then: b_given * s}
    - {when: count(widths.b) > 0, then: max(widths.b) * l_plan}
    - then: 0 ft^2
      note: The member states no area.
  unit: ft^2

- name: n_members
  title: Members of this mark
  cite: {clause: areas}
  rests_on: source
  for: site_load.area
  inputs: [has_outline, roof_stated, s, l_row, building.B_roof, building.L_roof]
  when: has_outline and roof_stated == "by area"
  value:
    - {when: not given(s), then: 1}
    - {when: given(l_row), then: l_row / s}
    - then: >-
        max(building.B_roof if given(building.B_roof) else 0 ft, building.L_roof if given(building.L_roof) else 0 ft) /
        s
      note: The row states no length, so it is taken along the longer side of the building.
  unit: number

- name: A_t
  title: Area that it carries
  cite: {clause: areas}
  rests_on: source
  for: site_load.roof
  inputs: [area.A_member, area.l_plan, area.spans, area.widths.b, area.widths.is_even]
  value:
    - {when: not given(area.A_member), then: 0 ft^2}
    - {when: not given(area.l_plan), then: area.A_member}
    - when: given(area.spans)
      then: max(area.widths.b, where=area.widths.is_even, default=0 ft) * min(area.spans)
      note: Only an even load on the shortest span counts.
    - {then: 0 ft^2}
  unit: ft^2

- name: length
  title: Length carried
  cite: {clause: areas}
  rests_on: source
  for: site_load.figure
  inputs: [s, spans, is_one_end]
  when: given(s) or given(spans)
  value:
    - {when: given(s), then: s}
    - {when: is_one_end, then: sum(spans) / 2}
    - then: sum(spans)
      note: Over more than two supports only the sum of the reactions is known.
  unit: ft

- name: sense
  title: Sign that makes the load positive
  cite: {clause: areas}
  rests_on: source
  for: site_load.figure
  inputs: [is_wind, q, w, F]
  value:
    - {when: not is_wind, then: 1}
    - {when: given(q), then: -1 if q < 0 else 1}
    - {when: given(w), then: -1 if w < 0 else 1}
    - {then: -1 if F < 0 else 1}
  unit: number

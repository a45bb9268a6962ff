# What each kind of member gives the rules for `occupied`.
- all_rules: {rests_on: source}

- name: surface
  title: Surface that the member is part of
  cite: &uses {standard: Practice, clause: member uses}
  for: beam
  inputs: [use]
  value: lookup("member_uses.surface", use=use)
  unit: text

- name: b_live
  title: Width that the member carries
  cite: &loads {standard: Statics, clause: beam loads}
  for: beam
  inputs: [b_trib, spacing]
  when: given(b_trib) or given(spacing)
  value: b_trib if given(b_trib) else spacing
  unit: ft

- name: has_area
  title: It is a live or snow load on a known area
  cite: *loads
  for: beam.load
  inputs: [type, q, w_given, covers, beam.b_live]
  value: type in ["live", "roof_live", "snow"] and given(covers) and (given(q) or (given(w_given) and given(beam.b_live)))
  unit: boolean

- name: has_area
  title: It is a live or snow load on a known area
  cite: *loads
  for: site_load.on_beam
  replaces: IBC
  inputs: [type]
  value: type == "live"
  unit: boolean
  note: The site's roof loads are derived, so only its floor load is compared.

- name: q_plan
  title: Least load on each unit of area
  cite: *loads
  for: beam.load
  inputs: [has_area, form, q, q_end, w_given, w_end_given, beam.b_live]
  when: has_area
  value: min(q, q_end) if form == "area" else min(w_given, w_end_given) / beam.b_live
  unit: psf

- name: q_plan
  title: Least load on each unit of area
  cite: *loads
  for: site_load.on_beam
  replaces: IBC
  inputs: [has_area, demand.q_site]
  when: has_area
  value: demand.q_site
  unit: psf

- name: is_compared
  title: The load is compared with the code's
  cite: *loads
  for: beam.load
  inputs: [has_area, form, is_beside_others, covers, q_plan, beam.use]
  value: >-
    has_area and (not is_beside_others or (form == "area" and q_plan > 0 psf)
    or (covers == "all" and listed("member_uses.in_row", use=beam.use)))
  unit: boolean
  note: Beside forces or reactions of its type, a line load or a zero on a girder need not be that of a whole floor.

- name: q_plan
  title: Load on each unit of area
  cite: *loads
  for: beam.action
  inputs: [loads.is_compared, loads.covers, loads.q_plan]
  when: any(loads.is_compared)
  value:
    - when: any(loads.is_compared and loads.covers == "all")
      then: sum(loads.q_plan, where=loads.is_compared and loads.covers == "all")
    - then: min(loads.q_plan, where=loads.is_compared)
  unit: psf
  note: Loads over the whole member add up. Without one, each part of the member stands for itself.

- name: q_other
  title: Least load on a further width
  cite: *loads
  for: beam.action
  inputs: [loads.is_compared, loads.covers, loads.q_plan]
  when: any(loads.is_compared and loads.covers == "own_width")
  value: min(loads.q_plan, where=loads.is_compared and loads.covers == "own_width")
  unit: psf

- name: q_judged
  title: Load on each unit of area that is compared with the code's
  cite: {clause: "1607.3"}
  for: beam.action
  inputs: [q_plan, q_other, type, beam.occupancy, loads.q_plan, loads.is_compared]
  when: given(q_plan)
  value:
    - {when: not given(q_other), then: q_plan}
    - when: >-
        type == "live" and not given(beam.occupancy)
        and min(q_plan, q_other) >= lookup("live_loads.uniform", occupancy="attic_without_storage")
      then: max(q_plan, max(loads.q_plan, where=loads.is_compared))
      note: A lighter area beside the floor may be an attic.
    - then: min(q_plan, q_other)
  unit: psf

- name: q_<load>
  title: <what> load stated for each unit of area
  variants: [{load: live, what: Live}, {load: roof_live, what: Roof live}]
  cite: *loads
  for: beam
  inputs: [actions.type, actions.q_judged]
  when: any(actions.type == "<load>" and given(actions.q_judged))
  value: max(actions.q_judged, where=actions.type == "<load>")
  unit: psf

- name: q_snow
  title: Snow load stated for each unit of area
  cite: *loads
  for: beam
  inputs: [actions.type, actions.q_judged, q_roof_live]
  when: >-
    any(actions.type == "snow" and given(actions.q_judged)) and (given(q_roof_live) or not any(actions.type == "roof_live"))
  value: max(actions.q_judged, where=actions.type == "snow")
  unit: psf

- name: A_live
  title: Area by which live load may be reduced
  cite: {clause: "1607.14.2.1"}
  for: beam
  inputs: [b_live, spans]
  value: b_live * min(spans) if given(b_live) and given(spans) else 0
  unit: ft^2

- name: K_LL
  title: Live load element factor
  cite: {clause: "1607.12.1", table: "1607.12.1"}
  for: beam
  inputs: [a_left, a_right]
  value: 1 if a_left > 0 ft or a_right > 0 ft else 2
  unit: number

- name: surface
  title: Surface that the member is part of
  cite: *uses
  for: sheathing
  inputs: [use]
  value: use
  unit: text

- name: q_<load>
  title: <what> load stated for each unit of area
  variants: [{load: live, what: Live}, {load: roof_live, what: Roof live}, {load: snow, what: Snow}]
  cite: *loads
  for: sheathing
  inputs: [<load>]
  when: given(<load>)
  value: <load>
  unit: psf

- {name: A_live, title: Area by which live load may be reduced, cite: {clause: "1607.14.2.1"}, for: sheathing, inputs: [],
   value: 0, unit: ft^2}

- {name: K_LL, title: Live load element factor, cite: {clause: "1607.12.1", table: "1607.12.1"}, for: sheathing, inputs: [],
   value: 1, unit: number}

- name: surface
  title: Surface that the member is part of
  cite: *uses
  for: beam.truss
  inputs: [supports.R_L, supports.R_Lr, supports.R_S, theta_live, use]
  value: >-
    "floor" if any(supports.R_L > 0 lbf) and not any(supports.R_Lr + supports.R_S > 0 lbf) and not given(theta_live)
    else lookup("member_uses.surface", use=use)
  unit: text

- name: A_live
  title: Area that the truss carries
  cite: {clause: "1607.14.2.1"}
  for: beam.truss
  inputs: [s, l_spans]
  value: s * sum(l_spans) if given(s) and given(l_spans) else 0
  unit: ft^2

- {name: K_LL, title: Live load element factor, cite: {clause: "1607.12.1", table: "1607.12.1"}, for: beam.truss, inputs: [],
   value: 2, unit: number}

- name: q_<load>
  title: <what> load stated for each unit of area
  variants: [{load: roof_live, what: Roof live, X: Lr}, {load: snow, what: Snow, X: S}]
  cite: *loads
  for: beam.truss
  inputs: [A_live, supports.R_<X>, supports.number, l_spans]
  when: A_live > 0 ft^2 and count(supports.number) > count(l_spans) and any(supports.R_<X> > 0 lbf)
  value: sum(supports.R_<X>) / A_live
  unit: psf

- name: q_live
  title: Live load stated for each unit of area
  cite: *loads
  for: beam.truss
  inputs: [A_live, supports.R_L, surface, occupancy, supports.number, l_spans]
  when: A_live > 0 ft^2 and count(supports.number) > count(l_spans) and (surface == "floor" or given(occupancy))
  value: sum(supports.R_L) / A_live
  unit: psf

- name: surface
  title: Surface that the member is part of
  cite: *uses
  for: column
  inputs: [use]
  value: lookup("member_uses.surface", use=use)
  unit: text

- name: A_known
  title: Area that a stated live or snow load acts on
  cite: {standard: Statics, clause: column}
  for: column.load
  inputs: [action, is_carried, A_given, b_given, column.spacing]
  when: >-
    action in ["live", "roof_live", "snow"] and not is_carried
    and (given(A_given) or (given(b_given) and given(column.spacing)))
  value: A_given if given(A_given) else b_given * column.spacing
  unit: ft^2

- name: is_compared
  title: The load is compared with the code's
  cite: {standard: Statics, clause: column}
  for: column.load
  inputs: [A_known, F, q_given, F_given, w_given, action]
  value: >-
    given(A_known) and F > 0 lbf and (action == "live" or given(q_given) or given(F_given) or given(w_given))
  unit: boolean
  note: The site's roof loads are derived, so only its floor load is compared.

- name: q_<load>
  title: <what> load stated for each unit of area
  variants: [{load: live, what: Live}, {load: roof_live, what: Roof live}]
  cite: {standard: Statics, clause: column}
  for: column
  inputs: [axial.is_compared, axial.action, axial.F, axial.A_known]
  when: any(axial.is_compared and axial.action == "<load>")
  value: max(axial.F / axial.A_known, where=axial.is_compared and axial.action == "<load>")
  unit: psf

- name: q_snow
  title: Snow load stated for each unit of area
  cite: {standard: Statics, clause: column}
  for: column
  inputs: [axial.is_compared, axial.action, axial.F, axial.A_known, q_roof_live]
  when: any(axial.is_compared and axial.action == "snow") and (given(q_roof_live) or not any(axial.action == "roof_live"))
  value: max(axial.F / axial.A_known, where=axial.is_compared and axial.action == "snow")
  unit: psf

- name: A_live
  title: Area by which live load may be reduced
  cite: {clause: "1607.14.2.1"}
  for: column
  inputs: [axial.A_known, axial.is_compared]
  value: max(axial.A_known, where=axial.is_compared, default=0 ft^2)
  unit: ft^2

- {name: K_LL, title: Live load element factor, cite: {clause: "1607.12.1", table: "1607.12.1"}, for: column, inputs: [],
   value: 4, unit: number}

- name: carried_live_load
  title: The member carried takes the live load of this floor's use
  cite: {clause: "1607.3", table: "1607.1"}
  for: beam.seat
  inputs: [carried.number, beam.is_listed_floor, carried.beam.q_live, carried.beam.occupancy, beam.L_floor_least]
  when: given(carried.number) and beam.is_listed_floor and given(carried.beam.q_live) and not given(carried.beam.occupancy)
  not_applicable: The member carried has a use of its own, or this one has none.
  check: beam.L_floor_least <= carried.beam.q_live
  ratio: false
  unit: psf
  remedy: Raise the live load of the member carried, or state its own `occupancy`.

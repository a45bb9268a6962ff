- all_rules: {rests_on: source}

- name: W_stated
  title: Dead load that is stated on the member itself
  cite: {clause: own weight}
  for: beam.load
  inputs: [type, beam.includes_weight, form, beam.is_plain, w, beam.L, w_end, x_end, x_start, P]
  when: type == "dead" and given(beam.includes_weight) and beam.includes_weight
  value:
    - {when: 'form in ["carried_line", "carried_point"]', then: 0}
    - {when: beam.is_plain, then: w * beam.L}
    - then: (w + w_end) / 2 * (x_end - x_start) + P
  unit: lbf

- name: W_stated
  title: All dead load that is stated on the member itself
  cite: {clause: own weight}
  for: beam.action
  inputs: [type, beam.includes_weight, loads.W_stated]
  when: type == "dead" and given(beam.includes_weight) and beam.includes_weight
  value: sum(loads.W_stated)
  unit: lbf

- name: is_underweight
  title: The dead load is less than the weight that it is said to include
  cite: {clause: own weight}
  for: beam
  inputs: [includes_weight, actions.W_stated, actions.type, w_self, is_plain, L, l_total]
  when: given(includes_weight) and includes_weight and any(actions.type in ["dead", "live", "roof_live", "snow"])
  value: sum(actions.W_stated, where=actions.type == "dead") < w_self * (L if is_plain else l_total)
  unit: boolean

- name: own_weight
  title: The dead load includes the member's own weight
  cite: {clause: own weight}
  for: beam
  inputs: [is_underweight]
  when: given(is_underweight) and is_underweight
  not_applicable: The member's weight is added, or the dead load is large enough to include it.
  evidence: >-
    The dead load is said to include the member's weight, but is less than that weight. The calculations must show where
    it is counted.
  remedy: Add the member's own weight to the dead load, or name the calculation.

- name: same_service
  title: A member under one that is wet says whether it is wet too
  cite: {clause: carried members}
  for: beam.seat
  inputs: [carried.number, carried.beam.service, is_service_stated]
  when: given(carried.number) and carried.beam.service == "wet"
  not_applicable: No wet beam is carried here.
  check: is_service_stated
  if_not: review
  because: The member carried is in wet service, and this one is taken to be dry.
  remedy: State the `service` of the member below.

- name: same_finish
  title: A member allows for the finish on what it carries
  cite: {clause: carried members}
  for: beam.seat
  inputs: [carried.number, is_finish_stated, carried.beam.finish, carried.beam.use, beam.finish, beam.use]
  when: >-
    given(carried.number) and is_finish_stated and carried.beam.use not in ["floor_joist", "floor_girder"]
    and beam.use not in ["floor_joist", "floor_girder"] and beam.finish != "plaster"
    and (carried.beam.finish == "plaster" or (carried.beam.finish in ["brittle", "flexible"] and beam.finish in ["metal", "none"]))
  not_applicable: The member's deflection limits are as strict as those of what it carries.
  evidence: >-
    The member carried has a finish with stricter deflection limits than this one takes. The drawings must show that the
    finish does not move with this member.
  remedy: Give both members the same `finish`, or name the detail.

- name: has_heavy_force
  title: One of these loads is a concentrated load of 1,000 lb or more
  cite: {clause: hanging loads}
  for: beam.action
  inputs: [beam.shear_allowance, beam.is_plain, loads.P, loads.w, loads.s_row]
  when: not beam.shear_allowance
  value: not beam.is_plain and any(loads.P + loads.w * loads.s_row >= 1000 lbf)
  unit: boolean

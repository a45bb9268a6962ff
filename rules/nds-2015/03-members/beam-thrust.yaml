- all_rules: {for: beam.heel, rests_on: source}

- name: H
  title: Thrust of the rafter on its tie
  cite: {standard: RSDG, clause: "5.6.2"}
  inputs: [ridge, beam.is_plain, beam.w, beam.L, beam.theta, beam.analysis]
  when: ridge == "board"
  value:
    - {when: beam.is_plain, then: abs(beam.w) * beam.L / (2 * sin(beam.theta))}
    - then: >-
        max(item(beam_greatest_reactions(beam.analysis), 2), -item(beam_least_reactions(beam.analysis), 2))
        / sin(beam.theta)
  unit: lbf
  note: For two like rafters under like load, pinned at the ridge and tied at the eaves. Uplift reverses it.

- name: H_allow
  title: Thrust that the joint allows
  cite: {standard: RSDG, clause: "5.6.2"}
  inputs: [joint.role, H_given, joint.V_allow, beam.C_D]
  when: given(joint.role) or given(H_given)
  value:
    - when: given(joint.role)
      then: joint.V_allow * min(1, beam.C_D / lookup("load_duration.C_D", duration="wind"))
      note: The connection's value is for wind, and is lowered for a longer load.
    - {then: H_given}
  unit: lbf

- name: thrust
  title: Thrust at the joint of the rafter and its tie
  cite: {standard: RSDG, clause: "5.6.2"}
  inputs: [H_allow, H]
  when: given(H_allow)
  not_applicable: A ridge beam or a wall holds the upper end up, so the rafter does not thrust.
  check: H <= H_allow
  note: The tie and its splices carry the same force. Enter it under the tie's `axial`.
  remedy: Add fasteners, steepen the roof, or carry the rafters on a ridge beam.

- name: thrust
  title: Thrust at the joint of the rafter and its tie
  cite: {standard: RSDG, clause: "5.6.2"}
  inputs: [ridge, H_allow]
  when: ridge == "board" and not given(H_allow)
  not_applicable: A ridge beam or a wall holds the upper end up, so the rafter does not thrust.
  evidence: The drawings must show a tie from eave to eave, whose joints and splices hold the thrust H.
  remedy: Give the joint's allowable load or its connection as thrust_capacity, or submit the detail.

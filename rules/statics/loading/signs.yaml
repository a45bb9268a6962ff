# Many analysis programs print a downward load as negative. Copied as it stands, it would relieve the element.
- all_rules: {rests_on: source}

- name: upward_gravity_load
  title: A negative gravity load is meant to act upward
  cite: {clause: signs}
  for: column
  inputs: [axial.F, axial.action, axial.is_carried]
  when: any(axial.F < 0 lbf, where=axial.action in ["dead", "live", "roof_live", "snow"] and not axial.is_carried)
  not_applicable: &none No gravity load is entered as negative.
  evidence: &shown >-
    Loads are positive downward, and a gravity load is entered as negative. The drawings must show why it pulls, as in
    a tie or under a cantilever.
  remedy: &remedy Enter a downward load as positive, or name the detail.

- name: upward_gravity_load
  title: A negative gravity load is meant to act upward
  cite: {clause: signs}
  for: applied_load.stated
  inputs: [direction, F_D, F_L, F_Lr, F_S]
  when: direction != "lateral" and min(F_D, F_L, F_Lr, F_S) < 0 lbf
  not_applicable: *none
  evidence: *shown
  remedy: *remedy

- name: upward_gravity_load
  title: A negative gravity load is meant to act upward
  cite: {clause: signs}
  for: applied_load.line
  inputs: [w_D, w_L, w_Lr, w_S]
  when: min(w_D, w_L, w_Lr, w_S) < 0 plf
  not_applicable: *none
  evidence: *shown
  remedy: *remedy

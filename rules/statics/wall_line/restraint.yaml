- name: strapped
  title: Stud straps take the place of hold-downs
  cite: {clause: restraint}
  rests_on: source
  for: wall_line
  inputs: [T_strap, has_hold_down, method]
  value: given(T_strap) and not has_hold_down and given(method) and method == "perforated"
  unit: boolean

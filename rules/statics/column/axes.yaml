- name: bends_weak
  title: The weak axis is bent
  cite: {clause: column}
  rests_on: source
  for: column
  inputs: [loaded_weak, e_2]
  value: loaded_weak or (given(e_2) and e_2 > 0 in)
  unit: boolean

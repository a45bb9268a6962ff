- name: is_tilted
  title: Gravity acts at an angle to the depth
  cite: {clause: beam loads}
  rests_on: source
  for: beam
  inputs: [use, roof_pitch]
  value: given(use) and (use == "girt" or (use == "purlin" and given(roof_pitch)))
  unit: boolean

# Its slope comes from a rule, so it is always given. Only reading it shows whether the building states a pitch.
- name: roof_slope
  title: The slope under a purlin is stated
  cite: {clause: "3.9.2"}
  rests_on: secondary
  for: post_frame.purlin
  replaces: NDS
  inputs: [use, roof_pitch]
  check: use == "purlin" and roof_pitch >= 0 deg
  remedy: Give the pitch of the roof, which may be 0 deg.

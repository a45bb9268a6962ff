- name: duration
  title: Shortest load
  cite: {standard: NDS, clause: "2.3.2.2"}
  rests_on: secondary
  for: post_frame.endwall_post
  inputs: []
  value: '"wind"'
  unit: text

- name: q
  title: Wind pressure on the endwall
  cite: {clause: "8.9"}
  rests_on: source
  for: post_frame.endwall_post
  inputs: [q_given]
  value: q_given
  unit: psf

- name: P
  title: Axial force, compression positive
  cite: {standard: Statics, clause: post frame}
  rests_on: source
  for: post_frame.endwall_post
  inputs: [P_given]
  value: P_given
  unit: lbf

- name: M
  title: Moment from wind on the endwall
  cite: {standard: Statics, clause: post frame}
  rests_on: source
  for: post_frame.endwall_post
  inputs: [q, s, H]
  value: q * s * H**2 / 8
  unit: lbf*ft
  note: At midheight of a pinned post, and at the base of a fixed one.

- name: V
  title: Shear from wind on the endwall
  cite: {standard: Statics, clause: post frame}
  rests_on: source
  for: post_frame.endwall_post
  inputs: [base, q, s, H]
  value:
    - {when: base == "fixed", then: 5 / 8 * q * s * H}
    - {then: q * s * H / 2}
  unit: lbf

- name: endwall_members
  title: The endwall's members resist wind on its face
  cite: {clause: "8.9"}
  rests_on: source
  for: post_frame
  inputs: []
  evidence: >-
    Calculations must cover the girts, headers and any post not entered under endwall_posts, for wind on the endwall
    together with their other loads.
  remedy: Submit the calculations.

# A kind that includes foundation supplies A_base, and the volumes V_bearing, V_holding and V_soil.
- kind: foundation
  title: Foundation
  abstract: true
  needs: [[IBC]]
  includes: [applied_load.receiver]
  inputs:
    F_unstated: {title: Load on the foundation, unit: lbf}
    soil_class: {title: Class of soil, unit: text, choices: ["1", "2", "3", "4", "5"]}
  links:
    building: {to: post_frame}
    held: {to: foundation.held, many: true}

# Besides F_max and F_min, each gives its shear H and moment M at grade, and its greatest moment M_peak.
- kind: foundation.held
  title: Load from what a foundation holds
  abstract: true
  needs: [[IBC]]
  includes: [applied_load]

- kind: foundation.posts
  title: Load from the posts of a frame
  includes: [foundation.held]
  links:
    posts: {to: post_frame.upright, many: true}

- kind: foundation.wall
  title: Load from a wall line
  includes: [foundation.held]
  links:
    wall: {to: wall_line}

- kind: foundation.wall_weight
  title: Weight and roof uplift of the wall lines held
  needs: [[IBC]]
  includes: [applied_load]
  inputs:
    on_strip: {title: The foundation is a strip, unit: boolean}
  links:
    receiver: {to: footing}
    walls: {to: wall_line, many: true, field: holds}
    studs: {to: reaction, many: true}
    lines: {to: applied_load.line, many: true}

- kind: embedded_post
  title: Embedded post
  cases_field: lateral
  includes: [foundation]

- kind: footing
  title: Pad or strip footing
  cases_field: vertical
  includes: [foundation]

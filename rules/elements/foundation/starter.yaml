# Three foundations: a post in the ground, a pad under a column, and a strip under a wall.
format: 1
project:
  name: New foundations
standards: [IBC-2021]
load_level: asd              # how the wind and seismic loads below are stated: asd or strength

foundations:
  F1:
    type: embedded_post
    constrained: false       # true where a rigid floor or pavement holds the post at grade
    isolated: true           # what it carries tolerates 1/2 in of movement at grade
    depth: 5 ft
    frost_depth: 3 ft
    diameter: 2 ft           # of concrete over the whole depth; leave it out for a post set in soil
    post: {b: 5.5 in, d: 5.5 in}
    collar: {diameter: 2 ft, thickness: 5 ft}   # concrete fixed to the post, which holds it down
    soil: {class: 4}         # or {report: ..., bearing: 2500 psf, lateral: 200 psf/ft}
    # Or take the posts of a post frame, case by case:  from: shop
    lateral: {wind: 700 lb, height: 6 ft}
    vertical: {dead: 600 lb, snow: 2400 lb, wind_uplift: 1200 lb}
    evidence:
      treatment: Sheet S1, note 4

  F2:
    type: pad
    width: 2 ft 6 in
    length: 2 ft 6 in
    thickness: 10 in
    depth: 1 ft 6 in         # from grade to the underside
    frost_depth: 0 ft        # frost cannot reach it
    soil: {class: 4}
    # Or take reactions:  from: [C1.base, G1.support_1]
    # A post that lifts, slides or bends needs its bracket:  base: {uplift: 3000 lb, shear: 1000 lb}
    vertical: {dead: 3000 lb, live: 7000 lb}

  F3:
    type: strip
    width: 16 in
    thickness: 8 in
    depth: 3 ft
    frost_depth: 2 ft 6 in
    stem: {width: 8 in, height: 3 ft}
    soil: {class: 4}
    # For point loads add spread; for a shear wall add length, spread and  holds: [W1]
    line: {dead: 500 plf, live: 600 plf, snow: 400 plf}

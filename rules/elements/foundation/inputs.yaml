foundation:
    type: {title: Kind of foundation, unit: text, field: type, choices: [embedded_post, pad, strip]}
    d: {title: Depth below grade, unit: ft, field: depth}
    d_frost: {title: Depth of frost, unit: ft, field: frost_depth}
    diameter: {title: Diameter, unit: ft, field: diameter}
    s_repeat: {title: Spacing of the foundations, unit: ft, field: spacing}
    h: {title: Height of the lateral load above grade, unit: ft, field: lateral.height}
    report: {title: Soil report, unit: text, field: soil.report}
    q_given: {title: Allowable vertical pressure from the report, unit: psf, field: soil.bearing}
    S_given: {title: Allowable lateral pressure from the report, unit: psf/ft, field: soil.lateral}
    mu_given: {title: Coefficient of friction from the report, unit: number, field: soil.friction}
    w_soil:
      title: Unit weight of the backfill
      unit: pcf
      field: soil.weight
      default: 0 pcf
      assumed: Soil holds nothing down unless its weight is given.
    M_stated: {title: Stated allowable moment at grade, unit: lbf*ft, field: capacity.moment}
    V_stated: {title: Stated allowable lateral load, unit: lbf, field: capacity.shear}
    P_stated: {title: Stated allowable downward load, unit: lbf, field: capacity.bearing}
    T_stated: {title: Stated allowable uplift, unit: lbf, field: capacity.uplift}
    M_splice: {title: Stated allowable moment at the splice, unit: lbf*ft, field: capacity.splice_moment}
embedded_post:
    constrained:
      title: Held at grade by a rigid floor or pavement
      unit: boolean
      field: constrained
      default: false
      assumed: A post that is free at grade needs the greater depth.
    isolated:
      title: May move 1/2 in at grade
      unit: boolean
      field: isolated
      default: false
      assumed: The lateral pressure is not doubled unless the design asks.
    braced:
      title: Held above grade by a diaphragm
      unit: boolean
      field: braced
      default: false
      assumed: A post with its own lateral load stands free above grade.
    side: {title: Side of the square section, unit: ft, field: side}
    b_post: {title: Breadth of the post, unit: in, field: post.b}
    d_post: {title: Depth of the post's section, unit: in, field: post.d}
    D_collar: {title: Diameter of the collar, unit: in, field: collar.diameter}
    t_collar: {title: Height of the collar, unit: in, field: collar.thickness}
    D_footing: {title: Diameter of the footing, unit: in, field: footing.diameter}
    t_footing: {title: Thickness of the footing, unit: in, field: footing.thickness}
    attached:
      title: The footing is fixed to the post
      unit: boolean
      field: footing.attached
      default: false
      assumed: A loose footing holds nothing down.
footing:
    B: {title: Width of the footing, unit: ft, field: width}
    L: {title: Length of the footing, unit: ft, field: length}
    t: {title: Thickness of the footing, unit: in, field: thickness}
    b_stem: {title: Width of the stem, unit: in, field: stem.width}
    h_stem: {title: Height of the stem, unit: ft, field: stem.height}
    spread: {title: Length that works under a point load, unit: ft, field: spread}

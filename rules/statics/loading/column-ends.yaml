# What the ends of a column hand on besides its axial force. Each figure is a size, which may act either way.
- all_rules: {rests_on: source}

- name: <what>_<n>_<X>
  title: <title> from <words> on the <axis> axis
  variants:
    - {what: V_lateral, title: Whole shear, uniform: uniform.w * H, point: points.F, unit: lbf}
    - {what: M_lateral, title: Moment about the base, uniform: uniform.w * H**2 / 2, point: points.F * points.at, unit: lbf*ft}
  each_also:
    - {n: 1, axis: strong, X: D, load: dead, words: dead load}
    - {n: 1, axis: strong, X: L, load: live, words: live load}
    - {n: 1, axis: strong, X: Lr, load: roof_live, words: roof live load}
    - {n: 1, axis: strong, X: S, load: snow, words: snow}
    - {n: 1, axis: strong, X: W, load: wind, words: wind}
    - {n: 1, axis: strong, X: E, load: seismic, words: seismic load}
    - {n: 2, axis: weak, X: D, load: dead, words: dead load}
    - {n: 2, axis: weak, X: L, load: live, words: live load}
    - {n: 2, axis: weak, X: Lr, load: roof_live, words: roof live load}
    - {n: 2, axis: weak, X: S, load: snow, words: snow}
    - {n: 2, axis: weak, X: W, load: wind, words: wind}
    - {n: 2, axis: weak, X: E, load: seismic, words: seismic load}
  cite: {clause: column}
  for: column
  inputs: [loaded_<axis>, uniform.action, uniform.axis, points.action, points.axis, uniform.w, H, points.F, points.at]
  when: >-
    loaded_<axis> and (any(uniform.action == "<load>" and uniform.axis == "<axis>")
    or any(points.action == "<load>" and points.axis == "<axis>"))
  value: >-
    sum(<uniform>, where=uniform.action == "<load>" and uniform.axis == "<axis>")
    + sum(<point>, where=points.action == "<load>" and points.axis == "<axis>" and given(points.at))
  unit: <unit>

- name: pushes<y>
  title: A force acts along the <side>
  variants: [{y: "", n: 1, axis: strong, side: depth}, {y: _across, n: 2, axis: weak, side: breadth}]
  cite: {clause: column}
  for: column.base
  replaces: Statics
  inputs: [column.loaded_<axis>, column.e_<n>, column.ends]
  value: column.loaded_<axis> or (given(column.e_<n>) and column.e_<n> > 0 in and column.ends == "pinned")
  unit: boolean

- name: turns<y>
  title: A moment bends the <axis> axis
  variants: [{y: "", n: 1, axis: strong}, {y: _across, n: 2, axis: weak}]
  cite: {clause: column}
  for: column.base
  replaces: Statics
  inputs: [column.loaded_<axis>, column.e_<n>, column.ends]
  value: (column.loaded_<axis> or (given(column.e_<n>) and column.e_<n> > 0 in)) and column.ends == "cantilever"
  unit: boolean

- name: M_offset_<n>_<X>
  title: Moment of the eccentric <words> on the <axis> axis
  variants: &axes [{y: "", flag: "", n: 1, axis: strong}, {y: y, flag: _across, n: 2, axis: weak}]
  # The wind that lifts the roof also presses on the wall, so W stands for the lateral part of Wu.
  each_also: &loads
    - {X: D, Y: D, load: dead, words: dead load}
    - {X: L, Y: L, load: live, words: live load}
    - {X: Lr, Y: Lr, load: roof_live, words: roof live load}
    - {X: S, Y: S, load: snow, words: snow}
    - {X: W, Y: W, load: wind, words: wind}
    - {X: Wu, Y: W, load: wind_uplift, words: wind with uplift}
    - {X: E, Y: E, load: seismic, words: seismic load}
  cite: {clause: column}
  for: column
  inputs: [e_<n>, axial.action, axial.F, axial.F_least]
  when: given(e_<n>) and e_<n> > 0 in and any(axial.action == "<load>")
  value: >-
    e_<n> * max(abs(sum(axial.F, where=axial.action == "<load>")), abs(sum(axial.F_least, where=axial.action == "<load>")))
  unit: lbf*ft

- name: H<y>_<X>
  title: Shear from <words> on the <axis> axis
  variants: *axes
  each_also: *loads
  cite: {clause: column}
  for: column.base
  replaces: Statics
  inputs: [pushes<flag>, column.ends, column.V_lateral_<n>_<Y>, column.M_lateral_<n>_<Y>, column.H, column.M_offset_<n>_<X>]
  when: pushes<flag>
  value:
    - when: column.ends == "cantilever"
      then: abs(column.V_lateral_<n>_<Y>) if given(column.V_lateral_<n>_<Y>) else 0 lbf
    - then: >-
        (abs(column.V_lateral_<n>_<Y> - column.M_lateral_<n>_<Y> / column.H) if given(column.V_lateral_<n>_<Y>) else 0 lbf)
        + (column.M_offset_<n>_<X> / column.H if given(column.M_offset_<n>_<X>) else 0 lbf)
  unit: lbf

- name: M<y>_<X>
  title: Moment from <words> on the <axis> axis
  variants: *axes
  each_also: *loads
  cite: {clause: column}
  for: column.base
  replaces: Statics
  inputs: [turns<flag>, column.M_lateral_<n>_<Y>, column.M_offset_<n>_<X>]
  when: turns<flag>
  value: >-
    (abs(column.M_lateral_<n>_<Y>) if given(column.M_lateral_<n>_<Y>) else 0 lbf*ft)
    + (column.M_offset_<n>_<X> if given(column.M_offset_<n>_<X>) else 0 lbf*ft)
  unit: lbf*ft

- name: pushes<flag>
  title: A force bends the <axis> axis
  variants: [{flag: "", n: 1, axis: strong}, {flag: _across, n: 2, axis: weak}]
  cite: {clause: column}
  for: column_top
  replaces: Statics
  inputs: [column.loaded_<axis>, column.e_<n>, column.ends]
  value: (column.loaded_<axis> or (given(column.e_<n>) and column.e_<n> > 0 in)) and column.ends == "pinned"
  unit: boolean

- name: H<y>_<X>
  title: Shear from <words> on the <axis> axis
  variants: *axes
  each_also: *loads
  cite: {clause: column}
  for: column_top
  replaces: Statics
  inputs: [pushes<flag>, column.M_lateral_<n>_<Y>, column.M_offset_<n>_<X>, column.H]
  when: pushes<flag>
  value: >-
    ((abs(column.M_lateral_<n>_<Y>) if given(column.M_lateral_<n>_<Y>) else 0 lbf*ft)
    + (column.M_offset_<n>_<X> if given(column.M_offset_<n>_<X>) else 0 lbf*ft)) / column.H
  unit: lbf

- name: R_<X>
  title: Vertical load that the top hands on
  variants: [{X: D}, {X: L}, {X: Lr}, {X: S}, {X: W}, {X: Wu}, {X: E}, {X: L_min}, {X: Lr_min}, {X: S_min}]
  cite: {clause: column}
  for: column_top
  inputs: []
  value: 0
  unit: lbf

- name: counts_on_fixity
  title: The column is stable only if its base holds it upright
  cite: {clause: column}
  for: column.base
  replaces: Statics
  inputs: [column.ends]
  value: column.ends == "cantilever"
  unit: boolean

- name: pushes_at_top
  title: The column also hands a lasting force to what holds its top
  cite: {clause: column}
  for: column.base
  replaces: Statics
  inputs: [column.ends, column.is_pushed_steadily]
  value: column.ends == "pinned" and column.is_pushed_steadily
  unit: boolean

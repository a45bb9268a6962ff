# A reaction is only vertical, unless the rules of its own kind replace these.
- all_rules: {for: reaction, rests_on: source}

- name: <flag>
  title: <title>
  variants:
    - {flag: pushes, title: A horizontal force acts in the plane of the member}
    - {flag: pushes_across, title: A horizontal force acts across that plane}
    - {flag: turns, title: A moment acts in the plane of the member}
    - {flag: turns_across, title: A moment acts across that plane}
    - {flag: thrusts, title: The member thrusts against a tie}
  cite: {clause: hand-over}
  inputs: []
  value: false
  unit: boolean

- name: <F>_<X>
  title: <title> from <words>
  variants:
    - {F: H, flag: pushes, title: Horizontal force, unit: lbf}
    - {F: Hy, flag: pushes_across, title: Horizontal force across the member, unit: lbf}
    - {F: M, flag: turns, title: Moment, unit: lbf*ft}
    - {F: My, flag: turns_across, title: Moment across the member, unit: lbf*ft}
    - {F: N, flag: thrusts, title: Thrust, unit: lbf}
  each_also:
    - {X: D, words: dead load}
    - {X: L, words: live load}
    - {X: Lr, words: roof live load}
    - {X: S, words: snow}
    - {X: W, words: wind}
    - {X: Wu, words: wind with uplift}
    - {X: E, words: seismic load}
  cite: {clause: hand-over}
  inputs: [<flag>]
  when: <flag>
  value: 0
  unit: <unit>

- name: <flag>
  title: <title>
  variants:
    - {flag: counts_on_fixity, title: The member is stable only if its support holds it upright}
    - {flag: pushes_at_top, title: The member also hands a lasting force to what holds its top}
  cite: {clause: hand-over}
  inputs: []
  value: false
  unit: boolean

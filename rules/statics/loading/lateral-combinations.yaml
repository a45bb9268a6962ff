- name: load_combinations
  title: The design's own combinations do not reach this element
  cite: {standard: ASCE7, clause: "2.4"}
  rests_on: secondary
  for: lateral
  inputs: [own_combinations]
  check: not given(own_combinations)
  when: given(own_combinations)
  not_applicable: The design states no combinations of its own, so the standard's are used.
  if_not: review
  because: >-
    The design states its own combinations, but stories, diaphragms and wall lines are checked with the standard's
    factors on wind, seismic and dead load.
  remedy: Remove `combinations`, or show that they ask no more of this element.

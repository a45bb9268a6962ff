- name: truss_design
  title: Truss design drawings, as a deferred submittal
  cite: {standard: IBC, clause: "2303.4"}
  rests_on: secondary
  for: beam.truss
  inputs: []
  evidence: >-
    The truss is not calculated here. The title sheet must list it as a deferred submittal, and the maker's sealed
    drawings must show its loads, its bracing and reactions no greater than those stated.
  remedy: List the deferred submittal, or submit the truss drawings.

- {clause: "5.3.1", title: Structural safety checks, coverage: computed, applies_to: [beam], note: By the NDS; the Guide adds its limits on holes and bearing.}
- {clause: "5.4.2", title: Floor joists, coverage: informative, applies_to: [beam], note: No concentrated load is shared with the next joists for strength.}
- {clause: "5.4.3", title: Girders, coverage: informative, applies_to: [beam], note: "Steel, flitch, box and spliced girders are not covered."}
- {clause: "5.4.4", title: Subfloors, coverage: computed, applies_to: [sheathing]}
- {clause: "5.5.4", title: Headers, coverage: computed, applies_to: [beam]}
- {clause: "5.6.2", title: Conventional roof framing, coverage: computed, applies_to: [beam], note: The thrust of a rafter pair; not that of hips or raised ties.}
- {clause: "5.6.3", title: Trusses, coverage: asked, applies_to: [beam.truss]}
- {clause: "5.6.4", title: Roof sheathing, coverage: computed, applies_to: [sheathing]}
- {clause: "5.6.5", title: Roof overhangs, coverage: informative, applies_to: [beam], note: An overhang is entered as a cantilever.}
- clause: "5.6.6"
  title: Bracing of gable ends
  coverage: not_covered
  applies_to: [beam]
  never: It concerns the wall under a gable, and changes no check of a beam. A brace that is entered has its own loads.
- {clause: "5.7", title: Recommendations made in the examples, coverage: computed, applies_to: [beam]}

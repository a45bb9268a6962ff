- {clause: section, title: Properties of a rectangular section, coverage: computed}
- clause: column
  title: Loads, forces and reactions of a column
  coverage: computed
  applies_to: [column]
- {clause: signs, title: Gravity loads that are entered as acting upward, coverage: asked, applies_to: [column, applied_load]}

- clause: member uses
  title: The loads that the use of a member implies, and whether it takes wind as a component
  coverage: computed
  applies_to: [site]
- {clause: patterned loads, title: The loads whose reactions have a least figure, coverage: computed, applies_to: [beam]}

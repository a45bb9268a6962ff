- clause: member uses
  title: The loads that the use of a member implies, and whether it takes wind as a component
  coverage: computed
  applies_to: [site]
- {clause: patterned loads, title: The loads whose reactions have a least figure, coverage: computed, applies_to: [beam]}
- {clause: close rows, title: When a row of reactions counts as a uniform load, coverage: computed, applies_to: [beam]}
- {clause: carried members, title: What a beam shares with the members that it carries, coverage: computed, applies_to: [beam]}
- {clause: own weight, title: A dead load that includes the member's weight is no less than it, coverage: computed, applies_to: [beam]}
- {clause: rafter tops, title: When a rafter must say what holds its upper end, coverage: computed, applies_to: [beam]}
- {clause: hanging loads, title: Which hanging loads are too heavy to leave unshown, coverage: computed, applies_to: [beam]}

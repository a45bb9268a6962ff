- clause: slender piers
  title: Lengths of wall that are too narrow to count at full strength
  coverage: asked
  applies_to: [post_frame, diaphragm]
- clause: stated lateral loads
  title: Lateral loads that are stated agree with one another and with the data beside them
  coverage: computed
  applies_to: [post_frame, wall_line, story]
- {clause: wall bases, title: The fasteners of a bottom plate suit what lies under it, coverage: asked, applies_to: [wall_line]}
- {clause: wind drift, title: How far a shear wall may lean in wind, coverage: asked, applies_to: [wall_line]}
- {clause: posts in the ground, title: A foundation suits the posts that it holds, coverage: asked, applies_to: [foundation]}
- {clause: site data, title: Design data that lower a load suit the building and its ground, coverage: asked, applies_to: [site]}

- clause: stacked walls
  title: Chords within 6 in of each other stand on one another
  coverage: computed
  applies_to: [wall_line]
- clause: least framing
  title: Posts and plates that are not described are taken as the least that can be built
  coverage: computed
  applies_to: [wall_line]
- clause: one wall
  title: Walls, studs, stories and diaphragms that are joined describe the same construction
  coverage: computed
  applies_to: [lateral]

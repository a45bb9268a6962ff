- clause: deep beam
  title: Shears and moments of a diaphragm on rigid supports
  coverage: computed
  applies_to: [diaphragm]
  note: The load is uniform and acts on all spans at once.
- clause: load transfer
  title: Reactions, collectors and splices
  coverage: computed
  applies_to: [diaphragm]
  note: Chords and collectors are taken to lie on walls or headers, which carry the gravity load.

- clause: "6.4.2"
  title: Segmented and perforated methods
  coverage: informative
  applies_to: [wall_line]
- clause: "6.5.2.1"
  title: Unit shear of wall facings
  coverage: computed
  note: Fiberboard, particleboard and glued panels need a tested value.
  applies_to: [wall_line]
- clause: "6.5.2.2"
  title: Capacity of a shear wall and the limits of each method
  coverage: computed
  applies_to: [wall_line]
- clause: "6.5.2.3"
  title: Adjustment factors
  coverage: computed
  applies_to: [wall_line, lateral]
- clause: "6.5.2.4"
  title: Overturning restraint
  coverage: computed
  note: Only hold-downs and straps are counted on for restraint.
  applies_to: [wall_line]
- clause: "6.5.2.5"
  title: Shear transfer at the base, and collectors
  coverage: computed
  note: Friction is not counted.
  applies_to: [wall_line]
- clause: "6.5.2.6"
  title: Drift
  coverage: computed
  note: Only for wood panels on wood studs, up to the ultimate shear. The Guide sets no limit.
  applies_to: [wall_line]
- clause: "6.5.2.7"
  title: Portal frames
  coverage: asked
  note: The capacity is taken from a test report.
  applies_to: [wall_line]

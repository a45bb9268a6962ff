- clause: "1603.1.1"
  title: Floor live load on the drawings
  coverage: computed
  applies_to: [site]
  note: That it suits the occupancy is not checked.
- {clause: "1603.1.2", title: Roof live load on the drawings, coverage: computed, applies_to: [site]}
- {clause: "1603.1.3", title: Snow data on the drawings, coverage: computed, applies_to: [site]}
- {clause: "1603.1.4", title: Wind data on the drawings, coverage: computed, applies_to: [site]}
- {clause: "1603.1.5", title: Earthquake data on the drawings, coverage: computed, applies_to: [site]}
- {clause: "1603.1.6", title: Soil bearing value on the drawings, coverage: computed, applies_to: [site]}
- {clause: "1603.1.7", title: Flood data on the drawings, coverage: asked, applies_to: [site]}
- clause: "1603.1.8"
  title: Special loads on the drawings
  coverage: not_covered
  applies_to: [site]
  never: Machinery and solar panels are entered as loads on the members that carry them, and are checked there.
- {clause: "1603.1.9", title: Rain data on the drawings, coverage: computed, applies_to: [site]}
- {clause: "1609.3.1", title: Wind speed for allowable stress design, coverage: computed, applies_to: [site]}
- {clause: "1613.2", title: Seismic ground motion and design category, coverage: computed, applies_to: [site]}

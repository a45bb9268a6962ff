- clause: "1.3.1"
  title: Members are designed for the loads of the site
  coverage: computed
  applies_to: [site_load.roof, site_load.demand, site_load.diaphragm, site_load.wall, site_load.unplaced]
  note: Dead loads are entered.
- clause: "4.3.1"
  title: Floor live load on members
  coverage: computed
  applies_to: [site_load.demand]
  note: Members and sheathing are compared with the figure that the site states, with no reduction.

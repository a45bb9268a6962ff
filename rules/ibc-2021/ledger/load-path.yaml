- clause: "1604.4"
  title: A complete load path to the soil
  coverage: computed
  note: Followed only in a whole building, by the marks that join its elements and not by their places in plan.
  applies_to: [site, load_path]
- {clause: "1604.8.1", title: Anchorage against uplift and sliding, coverage: computed, applies_to: [load_path, footing]}

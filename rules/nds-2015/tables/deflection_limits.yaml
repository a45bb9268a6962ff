title: Deflection limits, as the span over the deflection
cite: {standard: IBC, clause: "1604.3", table: "1604.3"}
rests_on: source
keys: {member: exact, finish: exact, load: exact}
note: >-
  The NDS sets no limits, so the building code's are used. `total` is live load with the creep of the dead load. A floor
  member that carries a roof keeps the floor's limit. Under metal roofing only the limit for live load is eased.

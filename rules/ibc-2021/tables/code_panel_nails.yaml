title: Nails for floor sheathing
cite: {clause: "2304.10.2", table: "2304.10.2"}
rests_on: source
keys: {panel: exact, shank: exact, thickness: round_up}
note: Smooth nails are common nails. A thickness between two rows takes the thicker.

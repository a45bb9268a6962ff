title: Nails for floor sheathing
cite: {standard: RSDG, clause: "5.4.4", table: "5.7"}
rests_on: source
keys: {panel: exact, shank: exact, thickness: round_up}
note: A thickness between two rows takes the thicker. The scan drops the 1 from the row for 7/8 to 1 in.

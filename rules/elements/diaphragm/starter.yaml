# A roof under load in one direction; enter the other direction as a second diaphragm.
# Replace the figures with your own.
format: 1
project:
  name: Roof diaphragm
standards: [IBC-2021]                # or RSDG-2000
load_level: asd                      # or strength: how the loads below are stated

diaphragms:
  roof:
    spans: [48 ft]                   # between lines of walls; with several, add `continuous: true` or `false`
    depth: 24 ft                     # along the load
    load: {wind: 200 plf, seismic: 120 plf}   # or wind_pressure, or load_from a story
    sheathing:
      grade: Sheathing               # or Structural I, Single-Floor
      thickness: 15/32 in
      nail: 8d common
      blocked: false
      edge_spacing: 6 in
      case: 1                        # panel layout, for this direction of load
    framing: {species: Douglas Fir-Larch, thickness: 1.5 in, spacing: 24 in}
    openings:
      - {at: 20 ft, length: 4 ft, width: 4 ft, tie: 1000 lb}
    chords:
      lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x4}   # the plate that runs through at a splice
      unbraced: 24 in
      splice: 2800 lb                # or the mark of a connection
    supports:                        # from the left; `wall: MARK` hands the reaction to a wall line
      - connection: 300 plf
        segments: {start: 0 ft, length: 24 ft}
      - connection: 300 plf
        segments: [{start: 0 ft, length: 8 ft}, {start: 16 ft, length: 8 ft}]
        collector:
          lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x4}
          unbraced: 24 in
          splice: 1200 lb

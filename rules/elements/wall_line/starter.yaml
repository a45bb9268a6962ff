# Two lines of shear wall, one by each method.
format: 1
project:
  name: New shear walls
standards: [IBC-2021]      # or SDPWS-2021; RSDG-2000 checks the same description to HUD's Guide
load_level: asd            # how the wind and seismic loads below are stated: asd or strength

wall_lines:
  W1:
    method: segmented      # hold-downs at both ends of every segment
    height: 8 ft
    framing: &framing {species: Douglas Fir-Larch, stud_spacing: 16 in}
    sheathing: &sheathing  # one facing for each side: wood_panel, gypsum or stucco
      - type: wood_panel
        grade: Sheathing   # or Structural I
        panel: osb         # or plywood
        thickness: 7/16 in
        nail: 8d common    # 6d, 8d or 10d; common, box, galvanized box, or pneumatic with nail_diameter
        edge_spacing: 6 in
        blocked: true
    layout: &layout        # from left to right; `wall` is a length that is not counted on
      - {segment: 4 ft}
      - {window: 4 ft, height: 4 ft}
      - {segment: 3 ft}
      - {door: 3 ft, height: 6 ft 8 in}
      - {segment: 8 ft}
    shear: {wind: 3000 lb, seismic: 1500 lb}   # leave out for a wall that takes its shear from a story
    dead_load: 200 plf
    uplift: 100 plf        # wind uplift before dead load; a net uplift needs `uplift_ties`
    hold_down: &hold_down {offset: 6 in, capacity: 3500 lb, elongation: 0.1 in}
    base: {shear: 400 plf} # a capacity, or the mark of a connection
    top_plate: &top_plate
      splice: 1500 lb      # a capacity, or the mark of a connection
      lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x6}
    end_posts: &end_posts
      lumber: {species: Douglas Fir-Larch, grade: No. 2, size: 2x6, plies: 2}

  W2:
    method: perforated     # hold-downs only at the two ends of the wall
    height: 8 ft
    framing: *framing
    sheathing: *sheathing
    layout: *layout
    shear: {wind: 3000 lb, seismic: 1500 lb}
    dead_load: 200 plf
    uplift: 100 plf
    hold_down: *hold_down
    base: {shear: 400 plf, uplift: 400 plf}
    top_plate: *top_plate
    end_posts: *end_posts

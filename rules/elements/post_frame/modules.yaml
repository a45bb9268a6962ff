# Figures that only certain values fit. A search tries those alone, where the neighbour is stated.

- {section: post_frames, field: length, multiple_of: frame_spacing}
- {section: post_frames, field: frame_spacing, divides: length}

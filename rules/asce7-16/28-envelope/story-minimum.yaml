# With no site, the story's own size still bounds its wind. Nothing is known of a roof or parapet, so none is counted.
- all_rules: {for: story.direction, rests_on: secondary}

- name: A_face
  title: Area of the story's wall that faces the wind
  cite: {clause: "28.3.4"}
  inputs: [story.load_type, story.from_site, loads.L, L, story.h]
  when: story.load_type == "wind" and not story.from_site
  value:
    - {when: not all(given(loads.L)), then: 0 ft^2, note: No plan is given.}
    - {when: given(story.h), then: "(min(L, sum(loads.L)) if known(L) else max(loads.L)) * story.h"}
    - {then: max(loads.L) * 7 ft, note: "No height is given, so the story is taken as 7 ft tall."}
  unit: ft^2

- name: A_exposed
  title: Area of wall whose wind reaches the story
  cite: {clause: "28.3.4"}
  inputs: [A_face, story.has_above, above.A_exposed, above.A_face]
  when: given(A_face)
  value:
    - {when: story.has_above, then: above.A_exposed + (above.A_face + A_face) / 2}
    - {then: A_face / 2}
  unit: ft^2

- name: least_wind
  title: The wind shear stated is no less than the minimum wind load
  cite: {clause: "28.3.4"}
  inputs: [A_exposed, loaded, V, story.load_level]
  when: given(A_exposed) and loaded and known(V)
  not_applicable: The load is seismic, or the site gives the wind.
  check: >-
    (lookup("level_factors.W", load_level="strength") if story.load_level == "asd" else 1) * 16 psf * A_exposed <= V
  ratio: false
  unit: lbf
  because: The shear is less than the minimum pressure gives on the walls above the middle of the story.
  remedy: Raise the wind shear, or add a site from which to derive it.

- clause: "4.1.7"
  title: Horizontal distribution of shear
  coverage: computed
  applies_to: [story]
  note: A wood diaphragm on light-frame walls may be taken as flexible. A rigid one is asked for where it matters.
- clause: "4.1.8"
  title: Weak stories
  coverage: not_covered
  applies_to: [story]
  applies:
    - name: weak_story
      for: story.direction
      when: >-
        given(strength_ratio) and strength_ratio < 0.8
      otherwise: The story has at least 80% of the seismic strength of any story on it.
      ask: >-
        The story is much weaker than the one above. Show that its seismic design category and height allow that.
      rests_on: unconfirmed
- clause: "4.2.5"
  title: Limits on torsionally irregular structures
  coverage: not_covered
  never: A story that is found irregular is already raised for review, as torsional_irregularity.
  applies_to: [story]
- {clause: "4.2.6", title: Open fronts and cantilevered diaphragms, coverage: computed, applies_to: [story, diaphragm]}

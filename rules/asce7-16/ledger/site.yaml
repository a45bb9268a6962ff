- clause: "1.5.1"
  title: Risk category and importance factors
  coverage: computed
  applies_to: [site]
  note: The category itself is entered.
- {clause: "2.4.1", title: Factors on loads derived from the site, coverage: computed, applies_to: [site]}
- {clause: "2.4.5", title: Factors on seismic load derived from the site, coverage: computed, applies_to: [site]}
- clause: "4.8.2"
  title: Roof live load and its reduction
  coverage: computed
  applies_to: [site]
  note: Concentrated loads and occupied roofs are not covered.
- {clause: "5", title: Flood loads, coverage: not_covered, applies_to: [site]}
- {clause: "7.3", title: Flat-roof and minimum snow load, coverage: computed, applies_to: [site]}
- clause: "7.4"
  title: Sloped-roof snow load
  coverage: computed
  applies_to: [site]
  note: Curved and sawtooth roofs, and ice dams on overhangs, are not covered.
- {clause: "7.5", title: Partial snow loading of continuous members, coverage: not_covered, applies_to: [site]}
- {clause: "7.6.1", title: Unbalanced snow on gable and hip roofs, coverage: computed, applies_to: [site]}
- clause: "7.7"
  title: Drifts on lower roofs and at projections
  coverage: asked
  applies_to: [site]
  note: The surcharge is entered, not derived.
- clause: "7.9"
  title: Sliding snow
  coverage: asked
  applies_to: [site]
  note: The surcharge is entered, not derived.
- {clause: "7.10", title: Rain on snow, coverage: computed, applies_to: [site]}
- {clause: "8", title: Rain loads and ponding, coverage: not_covered, applies_to: [site]}
- clause: "11.4"
  title: Ground motion
  coverage: computed
  applies_to: [site]
  note: The mapped accelerations and the site class are entered, and are not checked against maps.
- clause: "11.6"
  title: Seismic design category
  coverage: computed
  applies_to: [site]
  note: By both tables; the exception for short periods is not taken.
- {clause: "12.2.1", title: Choice of the seismic system, coverage: computed, applies_to: [site]}
- {clause: "12.3.4", title: Redundancy, coverage: computed, applies_to: [site]}
- {clause: "12.4.3", title: Seismic load with overstrength, coverage: not_covered, applies_to: [site]}
- clause: "12.7.2"
  title: Effective seismic weight
  coverage: computed
  applies_to: [site]
  note: Storage, partitions and equipment count only if they are in the dead load.
- {clause: "12.8.1", title: Seismic base shear, coverage: computed, applies_to: [site]}
- {clause: "12.8.2", title: Period, coverage: computed, applies_to: [site]}
- {clause: "12.12.1", title: Seismic drift limit, coverage: computed, applies_to: [site]}
- {clause: "26.2", title: Mean roof height and low-rise buildings, coverage: computed, applies_to: [site]}
- clause: "26.5"
  title: Basic wind speed
  coverage: informative
  applies_to: [site]
  note: The speed and the exposure are entered, and are not checked against maps.
- {clause: "26.6", title: Wind directionality, coverage: computed, applies_to: [site]}
- clause: "26.8"
  title: Topographic effects
  coverage: computed
  applies_to: [site]
  note: The factor is entered, not derived.
- {clause: "26.9", title: Ground elevation, coverage: computed, applies_to: [site]}
- {clause: "26.10", title: Velocity pressure, coverage: computed, applies_to: [site]}
- clause: "26.12"
  title: Enclosure and wind-borne debris
  coverage: not_covered
  applies_to: [site]
  note: The class is entered, and is not checked against the openings.
- {clause: "26.13", title: Internal pressure, coverage: computed, applies_to: [site]}
- {clause: "28.1", title: Limits of the envelope method, coverage: computed, applies_to: [site]}
- clause: "28.3.1"
  title: Wind on the main system of a low-rise building
  coverage: computed
  applies_to: [site]
  note: The torsional cases are left out, as is allowed for light frames of up to two stories.
- {clause: "28.3.2", title: Parapets, coverage: not_covered, applies_to: [site]}
- {clause: "28.3.4", title: Minimum wind load, coverage: computed, applies_to: [site]}
- {clause: "30.2.2", title: Minimum pressure on components and cladding, coverage: computed, applies_to: [site]}
- clause: "30.3"
  title: Pressure on components and cladding
  coverage: asked
  applies_to: [site]
  note: Derived for the wall posts and girts of a post frame. Other pressures are entered, and compared with lower bounds.
- {clause: "12.4.2", title: Horizontal and vertical seismic effects, coverage: computed, applies_to: [post_frame.sited]}
- {clause: "28.3.3", title: Wind on roof overhangs, coverage: computed, applies_to: [post_frame.sited]}

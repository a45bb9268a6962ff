title: What the use of a member implies
cite: {clause: member uses}
rests_on: source
keys: {use: exact}
note: >-
  A component takes the wind pressures for cladding. A member in a row is asked for its spacing, and any other for its
  tributary width. The surface of a truss, of sheathing and of an outer stud wall follows from the design.

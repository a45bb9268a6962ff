title: When a row of reactions counts as a uniform load
cite: {clause: close rows}
rests_on: source
keys: {kind: exact}
note: >-
  A row counts as uniform if it is no wider than ordinary framing and at least four spaces fit in the shortest span, or
  if the member carries so many reactions that their places cannot matter.

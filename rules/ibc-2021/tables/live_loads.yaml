title: Least live loads on floors
cite: {clause: "1607.1", table: "1607.1"}
rests_on: source
keys: {occupancy: exact}
note: >-
  `side` is that of the square on which the concentrated load acts (1607.4, 1607.7 and 1607.21). A deck takes 1.5 times
  the load of the rooms that it serves, up to 100 psf. The reduction for members under two or more heavy floors is not
  taken.

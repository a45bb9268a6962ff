id: SDPWS-2021
title: Special Design Provisions for Wind and Seismic, 2021
family: SDPWS
brings: [NDS, ASCE7]
works_with: [[IBC-2021]]
note: >-
  The printed standard was not at hand: equations, figures and clause numbers come from transcriptions and published
  examples.

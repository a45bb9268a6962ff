id: IBC-2021
title: International Building Code, 2021
family: IBC
default: true
brings: [NDS-2018, SDPWS-2021, ASCE7-16, EP484.3]
refers_to: {IRC: IRC-2021}
note: >-
  The printed code was not at hand: figures and section numbers come from transcriptions and published examples.

id: Combinations
title: Load combinations for allowable stress design
family: Combinations
cited_as: ASCE7
always: true
works_with: [[NDS-2018]]
note: These apply unless a standard that the design names has combinations of its own.

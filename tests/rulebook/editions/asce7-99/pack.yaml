id: ASCE7-99
title: A made-up edition of the standard on loads, for tests
family: ASCE7
extends: ASCE7-16
renumbers:
  clauses: {"2.4": "2.94", "7.3": "7.93", "7.3.1": "7.99", "12.4.2": "12.94"}
  equations: {"7.3-1": "7-91"}
  tables: {"7.3-1": "7-92"}
works_with: [[IBC-2099]]

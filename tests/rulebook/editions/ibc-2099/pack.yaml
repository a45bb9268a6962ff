id: IBC-2099
title: A made-up building code, for tests
family: IBC
extends: IBC-2021
brings: [ASCE7-99]
refers_to: {IRC: IRC-2099}
renumbers:
  clauses: {"1604.3": "1694.3"}

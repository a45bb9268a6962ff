"""The language of rules: its syntax, functions, tables and compiler."""

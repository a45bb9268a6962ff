"""The keys at the top of a design that set its load cases."""

FROM_HEADING = {"loaded": ["load_level", "own_combinations"], "lateral": ["load_level", "own_combinations"]}

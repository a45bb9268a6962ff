- kind: loaded
  checks:
    load_combinations:
      what: load combinations
      says: the calculations use their own load combinations in place of the standard's, so one that governs may be absent
      ask: &combinations Use the standard's combinations, or show that those used govern.

- kind: lateral
  checks:
    load_combinations:
      what: load combinations
      says: the calculations use their own load combinations, and this review used the standard's factors on wind and seismic load
      ask: *combinations

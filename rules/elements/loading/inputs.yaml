loaded:
    load_level:
      title: Level of the wind and seismic loads given
      unit: text
      field: /load_level
      choices: [asd, strength]
    own_combinations: {title: Combinations stated by the design, unit: list of text, field: /combinations}
lateral:
    own_combinations: {title: Combinations stated by the design, unit: list of text, field: /combinations}
    load_level:
      title: Level of the wind and seismic loads given
      unit: text
      field: /load_level
      choices: [asd, strength]

load_path.reaction:
    load_level: {title: Level of the wind and seismic loads given, unit: text, field: /load_level}

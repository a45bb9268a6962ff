title: ASD load combinations of a post frame, with their patterns of load
cite: {clause: "2.4.1"}
rests_on: secondary
keys: {}
crosses: {combinations: asd_combinations, patterns: post_frame_patterns, where: {load_level: strength}}

title: The loads that may lie on some spans and not on others
cite: {clause: patterned loads}
rests_on: source
keys: {type: exact}
note: A beam that carries the reaction of such a load also takes its least figure, where that can be a lift.

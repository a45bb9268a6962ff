title: Made-up combinations with snow at strength level
cite: {clause: "2.94"}
rests_on: unconfirmed
keys: {}

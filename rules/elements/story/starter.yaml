# Two stories, and the shear that each wall takes. Replace the figures with your own.
format: 1
project:
  name: Two-story house
standards: [IBC-2021]                # or RSDG-2000
load_level: asd                      # or strength: how the shears below are stated

stories:
  upper:
    distribution: envelope           # the worse of flexible and rigid; or flexible, rigid, total_shear
    height: 8 ft
    plan: {x: 40 ft, y: 28 ft}       # for house and garage, give each under `blocks`, with its origin
    center: {x: 20 ft, y: 14 ft}     # where the load acts
    shear:                           # the force that enters at this level; with a `site`, give `weight` instead
      wind: {x: 2800 lb, y: 4200 lb}
      seismic: {x: 2400 lb, y: 2400 lb}
    walls:                           # direction: the load that it resists; at: its place on the other axis
      # A wall that is also in wall_lines needs no capacity. With no `rigidity` anywhere, capacity serves.
      south: {direction: x, at: 0 ft, length: 12 ft, capacity: {wind: 4000 lb, seismic: 2850 lb}}
      north: {direction: x, at: 28 ft, length: 16 ft, capacity: {wind: 5350 lb, seismic: 3800 lb}}
      west: {direction: y, at: 0 ft, length: 14 ft, capacity: {wind: 4700 lb, seismic: 3350 lb}}
      east: {direction: y, at: 40 ft, length: 14 ft, capacity: {wind: 4700 lb, seismic: 3350 lb}}
    evidence:
      wall_documented: Shear wall schedule, sheet S3
  lower:
    distribution: envelope
    height: 9 ft
    above: upper                     # its shear and overturning are added
    plan: {x: 40 ft, y: 28 ft}
    shear:
      wind: {x: 3400 lb, y: 4900 lb}
      seismic: {x: 1500 lb, y: 1500 lb}
    walls:
      south: {direction: x, at: 0 ft, length: 12 ft, capacity: {wind: 5850 lb, seismic: 4200 lb}}
      north: {direction: x, at: 28 ft, length: 16 ft, capacity: {wind: 7800 lb, seismic: 5600 lb}}
      west: {direction: y, at: 0 ft, length: 14 ft, capacity: {wind: 6850 lb, seismic: 4900 lb}}
      east: {direction: y, at: 40 ft, length: 14 ft, capacity: {wind: 6850 lb, seismic: 4900 lb}}
    evidence:
      wall_documented: Shear wall schedule, sheet S3

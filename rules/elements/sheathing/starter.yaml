# Span-rated panels on a floor and a roof. Check it with: kingpost check FILE
format: 1
project:
  name: Floor and roof sheathing
standards: [IBC-2021]
load_level: asd

sheathing:
  S1:
    use: floor
    span_rating: 24 oc               # from the grade stamp, such as 24/16, 32/16, 40/20, 48/24 or 24 oc
    thickness: 23/32 in
    spacing: 16 in                   # of the joists
    loads: {dead: 10 psf, live: 40 psf}
    nails: {size: 8d, edge: 6 in, field: 12 in}

  S2:
    use: roof
    span_rating: 32/16
    thickness: 15/32 in
    spacing: 24 in
    edge_support: true               # clips, blocking or a tongue and groove
    loads: {dead: 10 psf, snow: 30 psf, wind_uplift: 30 psf}
    nails:
      size: 8d
      shank: deformed
      edge: 6 in
      field: 6 in
      withdrawal: 60 lb              # allowable for one nail, or the mark of a connection

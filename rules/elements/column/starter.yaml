# A column and a stud wall. Every figure needs its unit, US or SI.
format: 1
project:
  name: Columns and studs
standards: [IBC-2021]              # or NDS-2015, NDS-2018, NDS-1997, RSDG-2000
load_level: asd                    # how the wind and seismic loads below are stated: asd or strength

columns:
  C1:
    lumber: {species: Douglas Fir-Larch, grade: No. 1, size: 6x6}   # or (3) 2x6 for a built-up column
    height: 9 ft
    ends: pinned                   # or cantilever: fixed at the base and free at the top
    service: dry                   # or wet
    self_weight: add               # or included, if the dead load already holds it
    axial: {dead: 3000 lb, live: 6000 lb}   # add `from: B1.support_2` to carry a beam's reaction
    eccentricity: 1 in             # of those loads, along the depth

  W1:
    use: stud_wall
    lumber: {species: Spruce-Pine-Fir, grade: No. 2, size: 2x6}
    height: 9 ft
    spacing: 16 in
    unbraced: {weak: continuous}   # continuous, or the spacing of the blocking; each axis defaults to the height
    finish: flexible               # plaster, brittle or flexible: sets the deflection limit
    axial: {dead: 400 plf, snow: 600 plf, wind_uplift: 150 plf}   # for each foot of wall, or in lb for each stud
    lateral: {wind: 20 psf}        # on the face of the wall, or in plf for each stud

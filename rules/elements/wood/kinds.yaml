# A kind that includes wood supplies `duration`: the shortest load of each case.
- kind: wood
  title: Wood member
  abstract: true
  needs: [[NDS]]

# Supplies `spacing`, absent for a lone member, and `shares_load`: three or more members are joined by sheathing.
- kind: wood.framing
  title: Member that may be one of a row
  abstract: true
  includes: [wood]

# Supplies `bends_weak`: something bends the member across its breadth.
- kind: wood.two_axis
  title: Member that may bend about both axes
  abstract: true
  includes: [wood]

# A kind that includes flexure supplies these, as inputs or by rules:
#   M     greatest moment, as a magnitude
#   l_e   effective length for lateral stability; absent where braced throughout, or no deeper than broad
#   L     length between points of zero moment, or more
# and material, b, d, S, x_V, F_b_star and E_min_adj (E_adj and K_bE in NDS-1997), as `wood` does.
- kind: flexure
  title: Length of wood in bending
  abstract: true
  includes: [flexure.capacity]

# All but the check `bending`, for a part whose owner reports that check.
- kind: flexure.capacity
  title: Bending stress and capacity of a length of wood
  abstract: true
  needs: [[NDS]]

# A kind that includes beam_column supplies these, as inputs or by rules:
#   P           axial force, compression positive
#   M, V        greatest moment and shear in the plane of the depth, as magnitudes
#   L           length between points of zero moment, or more
#   l_e1, l_e2  effective column lengths across the depth and the breadth; zero where braced throughout
#   l_u         unbraced length of the edge in compression; zero where braced throughout
- kind: beam_column
  title: Member under axial force and bending
  abstract: true
  includes: [flexure, wood]

# A kind that includes occupied supplies these by rules:
#   surface                  floor, roof, ceiling, wall, or any where its use does not tell
#   q_live, q_roof_live      the load stated for each unit of area; absent where no area is known
#   q_snow                   the same, and absent where the roof live load comes from the site or another member
#   A_live, K_LL             the area by which live load may be reduced, and the factor of IBC Table 1607.12.1
- kind: occupied
  title: Member under a floor or a roof
  abstract: true
  inputs:
    theta_live: {title: Slope stated for the roof carried, unit: deg}

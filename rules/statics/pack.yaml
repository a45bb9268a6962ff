id: Statics
title: Geometry and statics that no standard owns
family: Statics
nature: derived
always: true
works_with: [[EP484.2, NDS-2018], [IBC-2021], [RSDG-2000]]
note: These steps are derived by geometry and equilibrium. They are listed by topic, and none is a clause of a standard.

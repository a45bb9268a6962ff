id: Practice
title: Kingpost's own judgements, which no standard states
family: Practice
cited_as: Kingpost
always: true
works_with: [[EP484.2, NDS-2018], [IBC-2021], [RSDG-2000]]

id: Practice
title: Kingpost's own judgements, which no standard states
family: Practice
cited_as: Kingpost's judgement
nature: judgement
always: true
works_with: [[EP484.2, NDS-2018], [IBC-2021], [RSDG-2000]]
note: These are listed by topic. None is a clause of a standard, and a reviewer may judge otherwise.

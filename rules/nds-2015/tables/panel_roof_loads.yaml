title: Live load on roof panels at the usual spacings
cite: {standard: IRC, clause: R503.2.1.1, table: R503.2.1.1(1)}
rests_on: secondary
keys: {rating: exact, spacing: round_up}
note: Only the ratings for which a transcription was found. Others keep the load of their greatest span.

title: Spans and loads of span-rated panels, continuous over two or more spans with the strength axis across them
cite: {standard: IBC, clause: "2304.8", table: "2304.8(3)"}
rests_on: unconfirmed
keys: {rating: exact}
note: The two figures of a rating are its roof and floor spans. Check the other columns against the code.

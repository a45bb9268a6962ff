title: Spans and loads of span-rated panels, continuous over two or more spans with the strength axis across them
cite: {standard: IBC, clause: "2304.8", table: "2304.8(3)"}
rests_on: source
keys: {rating: exact}
note: The two figures of a rating are its roof and floor spans. Each load is for the greatest span.

"""Rule packs, and the book that one choice of standards makes of them."""

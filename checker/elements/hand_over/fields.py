"""A hand-over has no fields of its own: it reads those of the elements that it joins."""

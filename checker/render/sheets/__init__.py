"""What a calculation sheet shows: steps chosen from the trace by the outline of each kind of element."""

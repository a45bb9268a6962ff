"""What the links between elements must add up to, in a part of a building as in a whole one."""

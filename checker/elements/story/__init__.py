"""Stories, which share lateral load among their walls."""

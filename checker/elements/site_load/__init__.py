"""The loads that a site puts on other elements, set against those that they state."""

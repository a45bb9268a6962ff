"""The loads that foundations and connections state or receive."""

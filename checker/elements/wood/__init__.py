"""What every wood member states."""

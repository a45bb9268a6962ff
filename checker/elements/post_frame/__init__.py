"""Post-frame buildings."""

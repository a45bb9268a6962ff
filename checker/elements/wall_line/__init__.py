"""Lines of shear wall."""

"""Post-frame buildings."""

SECTION_NAME = "post_frames"

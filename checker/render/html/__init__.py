"""Pages: the report and the letter, as HTML and as PDF."""

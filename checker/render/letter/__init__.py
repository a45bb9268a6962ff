"""The correction letter. It speaks to the applicant, who has drawings and has never seen a design file."""

"""Results for programs: JSON, workbooks and CSV."""

"""A project's PDFs and drawing sheets."""

"""Who may open an assignment, a project or a document, and how often."""

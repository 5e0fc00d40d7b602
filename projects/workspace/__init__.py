"""The student's page: one step at a time, rechecked as they type."""

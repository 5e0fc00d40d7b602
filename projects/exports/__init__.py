"""Exports: graded PDFs, grades for other systems, and a student's entries."""

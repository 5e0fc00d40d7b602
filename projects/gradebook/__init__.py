"""The course's gradebook: each student's grades, retakes and the final grade."""

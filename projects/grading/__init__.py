"""The class board, the review of a submission, the rubric, and grades."""

"""The frozen record of a submission, and the reports and the model solution that are kept with it."""

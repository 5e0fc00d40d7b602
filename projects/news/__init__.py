"""What has happened to a student's work since they last looked, on the start page and by mail."""

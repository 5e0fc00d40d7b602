"""Running the site: the background worker, backups, health checks and their commands."""

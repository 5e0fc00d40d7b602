"""The worker: it runs tasks, shows that it is alive, and takes over from workers that are not."""

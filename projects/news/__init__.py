"""Tell students what has happened to their work, on the start page and by mail."""

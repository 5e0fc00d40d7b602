"""Settings, URLs, and the entry points for WSGI, gunicorn and the `pitchline` command."""

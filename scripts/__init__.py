"""Tools for a checkout: set-up, the wheel's build, translations and release dumps. They are not installed."""

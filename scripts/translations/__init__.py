"""Polish catalogues, one for each area of the code, handled without the system's gettext."""

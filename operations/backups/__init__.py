"""Back up and restore the whole database, in a form that suits any database and any later release."""

from django.db import models


class Editable(models.Model):
    """A model with fields that save themselves as people type. Only `projects.autosave.edits` writes them."""

    fields = models.JSONField(default=dict, editable=False)
    """A `StoredField` for each name. An emptied field stays, so that a stale tab cannot silently refill it."""
    revision = models.PositiveIntegerField(default=0, editable=False)

    class Meta:
        abstract = True

    def texts(self, prefix: str) -> dict[str, str]:
        """Return the text of the filled fields whose names have this prefix, by name without the prefix."""
        return {
            name.removeprefix(prefix): field["text"]
            for name, field in self.fields.items()
            if name.startswith(prefix) and field["text"].strip()
        }

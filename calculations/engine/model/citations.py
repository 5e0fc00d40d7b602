"""Where a formula or a table comes from."""

from dataclasses import dataclass

from calculations.engine.text import Text


@dataclass(frozen=True, eq=False)
class Work:
    """A book, standard or set of course notes. Call it to cite a place in it."""

    short_name: Text
    reference: Text
    """The entry in a report's literature."""

    def __call__(self, place: Text = "") -> "Citation":
        return Citation(self, place)


@dataclass(frozen=True, eq=False)
class Citation:
    work: Work
    place: Text

    @property
    def reference(self) -> Text:
        """A template cannot read this from `work`, which it would call."""
        return self.work.reference

    def __str__(self) -> str:
        return f"{self.work.short_name}, {self.place}" if self.place else str(self.work.short_name)

from decimal import Decimal

from django.db import models


class Weighted(models.Model):
    """A part of the course that counts towards the final grade."""

    weight = models.DecimalField(max_digits=5, decimal_places=2, default=Decimal(1), editable=False)
    must_pass = models.BooleanField(default=True, editable=False)
    """If True, failing this part fails the course, whatever the mean is."""

    class Meta:
        abstract = True

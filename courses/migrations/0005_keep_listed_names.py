"""Release 0.1.0 kept a listed student's name only in their account. It is copied, so that it no longer follows."""

from typing import Any

from django.db import migrations
from django.db.models import OuterRef, Subquery


def copy_names(apps: Any, _editor: Any) -> None:
    accounts = apps.get_model("accounts", "User").objects.filter(pk=OuterRef("user"))
    students = apps.get_model("courses", "Membership").objects.exclude(role="instructor")
    students.exclude(came_by_code=True, listed_name="").update(
        first_name=Subquery(accounts.values("first_name")), last_name=Subquery(accounts.values("last_name"))
    )


class Migration(migrations.Migration):
    dependencies = [("courses", "0004_class_list_names")]
    operations = [migrations.RunPython(copy_names, migrations.RunPython.noop)]

from django.db import migrations


class Migration(migrations.Migration):
    """These models are now in `projects`, with their tables."""

    dependencies = [("courses", "0002_plain_names"), ("projects", "0003_move_assignments")]
    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.DeleteModel("Extension"),
                migrations.DeleteModel("TeamPlace"),
                migrations.DeleteModel("Assignment"),
            ]
        ),
    ]

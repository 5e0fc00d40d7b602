import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("projects", "0005_released_submissions")]
    operations = [
        migrations.RemoveField("review", "model_entries"),
        migrations.RemoveField("submission", "is_late"),
        migrations.RemoveField("submission", "record"),
        migrations.RemoveField("submission", "reports"),
        migrations.RemoveField("submission", "style"),
        migrations.AlterField(
            "decision",
            "record",
            models.ForeignKey(
                on_delete=django.db.models.deletion.RESTRICT, related_name="decisions", to="projects.record"
            ),
        ),
    ]

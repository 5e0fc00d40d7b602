from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("projects", "0015_briefs")]

    operations = [
        migrations.AddField(
            model_name="project",
            name="private_asked",
            field=models.JSONField(default=list, editable=False),
        ),
    ]

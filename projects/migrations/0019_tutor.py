from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0018_levels"),
    ]

    operations = [
        migrations.AddField(
            model_name="document",
            name="withheld",
            field=models.JSONField(default=list),
        ),
        migrations.AlterField(
            model_name="assignment",
            name="closes_practice",
            field=models.BooleanField(
                default=True,
                help_text="For each student, until they are graded and the deadline has passed.",
                verbose_name="withhold these results from private calculations and worked examples",
            ),
        ),
    ]

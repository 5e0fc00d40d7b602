import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0017_released_questions"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="level",
            field=models.CharField(
                choices=[
                    ("shown", "the formula is shown"),
                    ("chosen", "the formula is chosen among wrong ones"),
                    ("data", "only the data are shown"),
                ],
                default="shown",
                help_text="At every level students may take help: the idea, the formula, the numbers put in. Your review shows what they took.",
                max_length=16,
                verbose_name="level",
            ),
        ),
        migrations.AddField(
            model_name="project",
            name="help_taken",
            field=models.JSONField(default=dict, editable=False),
        ),
        migrations.AddField(
            model_name="project",
            name="is_exercise",
            field=models.BooleanField(default=False, editable=False),
        ),
        migrations.AddField(
            model_name="project",
            name="private_level",
            field=models.CharField(
                choices=[
                    ("shown", "the formula is shown"),
                    ("chosen", "the formula is chosen among wrong ones"),
                    ("data", "only the data are shown"),
                ],
                default="shown",
                editable=False,
                max_length=16,
            ),
        ),
        migrations.AlterField(
            model_name="assignment",
            name="allows_hints",
            field=models.BooleanField(
                default=False,
                help_text="Students may ask for the smallest size that passes, marks on a table's rows and a chart of a size's checks.",
                verbose_name="allow hints",
            ),
        ),
        migrations.CreateModel(
            name="SlipCount",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("worksheet_name", models.CharField(max_length=64)),
                ("key", models.CharField(max_length=200)),
                ("mistake", models.CharField(max_length=100)),
                ("count", models.PositiveIntegerField(default=0)),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="slip_counts",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        fields=("user", "worksheet_name", "key", "mistake"),
                        name="a_slip_is_counted_in_one_row",
                    )
                ],
            },
        ),
    ]

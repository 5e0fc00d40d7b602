import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0003_move_assignments"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="assignment",
            name="checked_revision",
            field=models.PositiveSmallIntegerField(default=1, editable=False),
        ),
        migrations.AddField(
            model_name="assignment",
            name="own_values",
            field=models.CharField(
                choices=[
                    ("allowed", "are allowed"),
                    ("with_reason", "need a reason"),
                    ("forbidden", "are forbidden"),
                ],
                default="allowed",
                help_text="Values that a student types in place of those from a table or the method. A check that passes only through them earns no points until you accept it.",
                max_length=16,
                verbose_name="own values",
            ),
        ),
        migrations.AddField(
            model_name="assignment",
            name="waived_checks",
            field=models.JSONField(default=list, editable=False),
        ),
        migrations.AddField(
            model_name="project",
            name="former_authors",
            field=models.ManyToManyField(
                editable=False, related_name="former_projects", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="project",
            name="hints",
            field=models.JSONField(default=dict, editable=False),
        ),
        migrations.AddField(
            model_name="project",
            name="method_changes",
            field=models.JSONField(default=dict, editable=False),
        ),
        migrations.AddField(
            model_name="project",
            name="method_revision",
            field=models.PositiveSmallIntegerField(default=1, editable=False),
        ),
        migrations.AddField(
            model_name="project",
            name="obstacle",
            field=models.JSONField(default=dict, editable=False),
        ),
        migrations.AddField(
            model_name="project",
            name="snapshot",
            field=models.BinaryField(default=b""),
        ),
        migrations.AddField(
            model_name="review",
            name="rules",
            field=models.JSONField(editable=False, null=True),
        ),
        migrations.AddField(
            model_name="submission",
            name="entries",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="submission",
            name="givens",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="submission",
            name="hints",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="submission",
            name="marks",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="submission",
            name="reasons",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="submission",
            name="remarks",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="submission",
            name="time_zone",
            field=models.CharField(default="UTC", max_length=64),
        ),
        migrations.AddField(
            model_name="submission",
            name="title_page",
            field=models.JSONField(default=dict),
        ),
        migrations.CreateModel(
            name="Record",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("made_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("method_revision", models.PositiveSmallIntegerField()),
                ("rules", models.JSONField()),
                ("findings", models.JSONField()),
                ("values", models.JSONField()),
                ("evaluation", models.BinaryField(default=b"")),
                ("true_evaluation", models.BinaryField(default=b"")),
                ("calc_inputs", models.JSONField(null=True)),
                ("model_entries", models.JSONField(null=True)),
                ("model_solution", models.JSONField(null=True)),
                ("sizes", models.JSONField(null=True)),
                (
                    "adopted_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "submission",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="records",
                        to="projects.submission",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.AddField(
            model_name="decision",
            name="record",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.RESTRICT,
                related_name="decisions",
                to="projects.record",
            ),
        ),
        migrations.AddField(
            model_name="document",
            name="record",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="documents",
                to="projects.record",
            ),
        ),
        migrations.CreateModel(
            name="Reevaluation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("waiting", models.JSONField(default=list)),
                ("total", models.PositiveIntegerField()),
                ("has_failed", models.BooleanField(default=False)),
                (
                    "assignment",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="reevaluation",
                        to="projects.assignment",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="record",
            name="reevaluation",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="records",
                to="projects.reevaluation",
            ),
        ),
        migrations.CreateModel(
            name="SubmissionAuthor",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=320)),
                ("student_number", models.CharField(blank=True, max_length=32)),
                (
                    "submission",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="authors",
                        to="projects.submission",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Rendition",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("language", models.CharField(max_length=8)),
                ("content", models.BinaryField()),
                ("is_signed", models.BooleanField(default=False)),
                ("sheets", models.BinaryField(null=True)),
                ("body_pdf", models.BinaryField(null=True)),
                ("sheets_pdf", models.BinaryField(null=True)),
                (
                    "record",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="renditions",
                        to="projects.record",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("record", "language"), name="one_rendition_a_language")
                ],
            },
        ),
    ]

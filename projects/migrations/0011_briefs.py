import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0005_keep_listed_names"),
        ("projects", "0010_consultations"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Brief",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("fields", models.JSONField(default=dict, editable=False)),
                ("revision", models.PositiveIntegerField(default=0, editable=False)),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="BriefFile",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=120)),
                ("size", models.PositiveIntegerField()),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="DrawingPage",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveSmallIntegerField()),
                ("content", models.BinaryField()),
            ],
        ),
        migrations.CreateModel(
            name="TaskSheets",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("language", models.CharField(max_length=8)),
                ("students", models.JSONField()),
                ("done", models.PositiveIntegerField(default=0)),
                (
                    "state",
                    models.CharField(
                        choices=[("waiting", "Waiting"), ("ready", "Ready"), ("failed", "Failed")],
                        default="waiting",
                        max_length=16,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="TaskSheetsPart",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("content", models.BinaryField()),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.RemoveConstraint(
            model_name="project",
            name="project_is_assigned_or_private",
        ),
        migrations.AddField(
            model_name="attachment",
            name="page_count",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="attachment",
            name="pages",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="attachment",
            name="preview_state",
            field=models.CharField(
                choices=[
                    ("missing", "Missing"),
                    ("waiting", "Waiting"),
                    ("ready", "Ready"),
                    ("failed", "Failed"),
                ],
                default="missing",
                max_length=16,
            ),
        ),
        migrations.AddField(
            model_name="project",
            name="tried_assignment",
            field=models.ForeignKey(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="trials",
                to="projects.assignment",
            ),
        ),
        migrations.AddField(
            model_name="project",
            name="tried_terms",
            field=models.CharField(blank=True, default="", editable=False, max_length=64),
        ),
        migrations.AddConstraint(
            model_name="project",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(
                        ("assignment__isnull", False), ("private_worksheet", ""), ("tried_assignment", None)
                    ),
                    models.Q(
                        ("assignment", None), ("private_worksheet", ""), ("tried_assignment__isnull", False)
                    ),
                    models.Q(
                        ("assignment", None),
                        ("tried_assignment", None),
                        models.Q(("private_worksheet", ""), _negated=True),
                    ),
                    _connector="OR",
                ),
                name="project_is_assigned_tried_or_private",
            ),
        ),
        migrations.AddField(
            model_name="brief",
            name="assignment",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.CASCADE, related_name="brief", to="projects.assignment"
            ),
        ),
        migrations.CreateModel(
            name="BriefFileContent",
            fields=[
                (
                    "file",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="stored",
                        serialize=False,
                        to="projects.brieffile",
                    ),
                ),
                ("content", models.BinaryField()),
            ],
        ),
        migrations.AddField(
            model_name="brieffile",
            name="assignment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="brief_files",
                to="projects.assignment",
            ),
        ),
        migrations.AddField(
            model_name="drawingpage",
            name="attachment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="pictures", to="projects.attachment"
            ),
        ),
        migrations.AddField(
            model_name="tasksheets",
            name="assignment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="task_sheets",
                to="projects.assignment",
            ),
        ),
        migrations.AddField(
            model_name="tasksheets",
            name="group",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="+", to="courses.group"
            ),
        ),
        migrations.AddField(
            model_name="tasksheetspart",
            name="sheets",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="parts", to="projects.tasksheets"
            ),
        ),
        migrations.AddConstraint(
            model_name="drawingpage",
            constraint=models.UniqueConstraint(fields=("attachment", "number"), name="one_picture_a_page"),
        ),
    ]

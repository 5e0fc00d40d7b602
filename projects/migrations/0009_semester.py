from decimal import Decimal

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0005_keep_listed_names"),
        ("projects", "0008_excess"),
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
            name="Comparison",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("step", models.CharField(max_length=100)),
                ("with_current", models.BooleanField(default=False)),
                ("reason", models.TextField()),
                ("revision", models.PositiveIntegerField()),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="Consultation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("held_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("revision", models.PositiveIntegerField(default=0)),
                ("entries", models.JSONField(default=dict)),
                ("remarks", models.JSONField(default=dict)),
                ("drawings", models.JSONField(default=dict)),
                ("snapshot", models.BinaryField(default=b"")),
            ],
            options={
                "ordering": ["held_at", "pk"],
            },
        ),
        migrations.CreateModel(
            name="DraftComment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("step_key", models.CharField(max_length=100)),
                ("text", models.TextField()),
                ("written_at", models.DateTimeField(default=django.utils.timezone.now)),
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
            name="GradeChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("grade", "grade"),
                            ("release", "release of the grade"),
                            ("final", "final grade"),
                            ("final_release", "release of the final grade"),
                            ("retake_added", "admitted to the retake"),
                            ("retake_removed", "taken off the retake"),
                            ("weight", "weight"),
                            ("required", "must be passed"),
                            ("not_required", "need not be passed"),
                            ("column", "column"),
                            ("scale", "grade scale"),
                        ],
                        max_length=16,
                    ),
                ),
                ("subject", models.TextField(blank=True)),
                (
                    "term",
                    models.PositiveSmallIntegerField(
                        choices=[(1, "first term"), (2, "retake term")], default=1
                    ),
                ),
                ("before", models.TextField(blank=True)),
                ("after", models.TextField(blank=True)),
                ("reason", models.CharField(blank=True, max_length=200)),
                ("changed_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        migrations.CreateModel(
            name="GradeColumn",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "weight",
                    models.DecimalField(decimal_places=2, default=Decimal("1"), editable=False, max_digits=5),
                ),
                ("must_pass", models.BooleanField(default=True, editable=False)),
                ("title", models.CharField(max_length=100, verbose_name="title")),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="GradeEntry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "term",
                    models.PositiveSmallIntegerField(
                        choices=[(1, "first term"), (2, "retake term")], default=1
                    ),
                ),
                ("grade", models.CharField(blank=True, max_length=32)),
                ("entered_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("released_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="GroupDeadline",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("deadline", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="GroupStageDate",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("due", models.DateField()),
            ],
        ),
        migrations.CreateModel(
            name="Move",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveIntegerField()),
                ("slot", models.PositiveSmallIntegerField()),
                ("made_at", models.DateTimeField()),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("entry", "Entry"),
                            ("completion", "Completion"),
                            ("adoption", "Adoption"),
                            ("restoration", "Restoration"),
                            ("undo", "Undo"),
                            ("redo", "Redo"),
                        ],
                        max_length=16,
                    ),
                ),
                (
                    "origin",
                    models.CharField(
                        choices=[
                            ("entry", "Entry"),
                            ("completion", "Completion"),
                            ("adoption", "Adoption"),
                            ("restoration", "Restoration"),
                            ("undo", "Undo"),
                            ("redo", "Redo"),
                        ],
                        max_length=16,
                    ),
                ),
                ("variant_name", models.CharField(blank=True, max_length=60)),
                ("before", models.JSONField()),
                ("after", models.JSONField()),
                ("is_spent", models.BooleanField(default=False)),
            ],
            options={
                "ordering": ["-number"],
            },
        ),
        migrations.CreateModel(
            name="NewsItem",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("returned", "Returned for correction"),
                            ("graded", "Graded"),
                            ("answered", "Question answered"),
                            ("commented", "New comment"),
                            ("signed_off", "Stage signed off"),
                            ("final_grade", "Final grade given"),
                            ("retake", "Admitted to the retake"),
                        ],
                        max_length=16,
                    ),
                ),
                ("step_key", models.CharField(blank=True, max_length=200)),
                ("topic", models.TextField(blank=True)),
                ("url", models.TextField()),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("is_read", models.BooleanField(default=False)),
                ("awaits_mail", models.BooleanField(default=False)),
                ("mailed_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        migrations.CreateModel(
            name="Question",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("step_key", models.CharField(max_length=100)),
                ("text", models.TextField()),
                ("asked_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("answer", models.TextField(blank=True)),
                ("answered_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="ReleasedFinalGrade",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("term", models.PositiveSmallIntegerField(choices=[(1, "first term"), (2, "retake term")])),
                ("grade", models.CharField(blank=True, max_length=32)),
                ("released_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
        migrations.CreateModel(
            name="SignOff",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("withdrawn_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["pk"],
            },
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
            ],
        ),
        migrations.CreateModel(
            name="Stage",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("position", models.PositiveSmallIntegerField(default=0)),
                ("name", models.CharField(max_length=100)),
                ("step_keys", models.JSONField(default=list)),
                ("has_drawings", models.BooleanField(default=False)),
                ("due", models.DateField(null=True)),
            ],
            options={
                "ordering": ["position", "pk"],
            },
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
        migrations.CreateModel(
            name="Variant",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=60)),
                ("made_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("contents", models.JSONField()),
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
            model_name="assignment",
            name="must_pass",
            field=models.BooleanField(default=True, editable=False),
        ),
        migrations.AddField(
            model_name="assignment",
            name="retake_of",
            field=models.OneToOneField(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="retake",
                to="projects.assignment",
            ),
        ),
        migrations.AddField(
            model_name="assignment",
            name="retakers",
            field=models.ManyToManyField(editable=False, related_name="retakes", to="courses.membership"),
        ),
        migrations.AddField(
            model_name="assignment",
            name="weight",
            field=models.DecimalField(decimal_places=2, default=Decimal("1"), editable=False, max_digits=5),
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
            model_name="decision",
            name="out_of",
            field=models.PositiveIntegerField(null=True),
        ),
        migrations.AddField(
            model_name="decision",
            name="points",
            field=models.DecimalField(decimal_places=2, max_digits=7, null=True),
        ),
        migrations.AddField(
            model_name="document",
            name="has_all_grades",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="document",
            name="reader",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="document",
            name="withheld",
            field=models.JSONField(default=list),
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
            name="private_asked",
            field=models.JSONField(default=list, editable=False),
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
        migrations.AddField(
            model_name="protocolupload",
            name="course",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="protocol_uploads",
                to="courses.course",
            ),
        ),
        migrations.AddField(
            model_name="submission",
            name="comparisons",
            field=models.JSONField(default=list),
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
        migrations.AlterField(
            model_name="assignment",
            name="closes_practice",
            field=models.BooleanField(
                default=True,
                help_text="For each student, until they are graded and the deadline has passed.",
                verbose_name="withhold these results from private calculations and worked examples",
            ),
        ),
        migrations.AlterField(
            model_name="protocolupload",
            name="assignment",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="protocol_uploads",
                to="projects.assignment",
            ),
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
            model_name="comparison",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="comparisons", to="projects.project"
            ),
        ),
        migrations.AddField(
            model_name="consultation",
            name="held_by",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="consultation",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="consultations",
                to="projects.project",
            ),
        ),
        migrations.AddField(
            model_name="draftcomment",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="draft_comments",
                to="projects.project",
            ),
        ),
        migrations.AddField(
            model_name="draftcomment",
            name="written_by",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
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
            model_name="gradechange",
            name="changed_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="gradechange",
            name="course",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="grade_changes", to="courses.course"
            ),
        ),
        migrations.AddField(
            model_name="gradechange",
            name="membership",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="grade_changes",
                to="courses.membership",
            ),
        ),
        migrations.AddField(
            model_name="gradecolumn",
            name="course",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="grade_columns", to="courses.course"
            ),
        ),
        migrations.AddField(
            model_name="gradeentry",
            name="assignment",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="grade_entries",
                to="projects.assignment",
            ),
        ),
        migrations.AddField(
            model_name="gradeentry",
            name="column",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="grade_entries",
                to="projects.gradecolumn",
            ),
        ),
        migrations.AddField(
            model_name="gradeentry",
            name="entered_by",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="gradeentry",
            name="membership",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="grade_entries",
                to="courses.membership",
            ),
        ),
        migrations.AddField(
            model_name="groupdeadline",
            name="assignment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="group_deadlines",
                to="projects.assignment",
            ),
        ),
        migrations.AddField(
            model_name="groupdeadline",
            name="group",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="deadlines", to="courses.group"
            ),
        ),
        migrations.AddField(
            model_name="groupstagedate",
            name="group",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="stage_dates", to="courses.group"
            ),
        ),
        migrations.AddField(
            model_name="move",
            name="author",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="move",
            name="project",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="moves",
                to="projects.project",
            ),
        ),
        migrations.AddField(
            model_name="newsitem",
            name="assignment",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to="projects.assignment",
            ),
        ),
        migrations.AddField(
            model_name="newsitem",
            name="course",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="+", to="courses.course"
            ),
        ),
        migrations.AddField(
            model_name="newsitem",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="news", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="question",
            name="answered_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="question",
            name="asked_by",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="questions",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="question",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="questions", to="projects.project"
            ),
        ),
        migrations.AddField(
            model_name="releasedfinalgrade",
            name="membership",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="released_final_grades",
                to="courses.membership",
            ),
        ),
        migrations.AddField(
            model_name="signoff",
            name="consultation",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="sign_offs",
                to="projects.consultation",
            ),
        ),
        migrations.AddField(
            model_name="signoff",
            name="withdrawn_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="slipcount",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="slip_counts",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="stage",
            name="assignment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="stages", to="projects.assignment"
            ),
        ),
        migrations.AddField(
            model_name="signoff",
            name="stage",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="sign_offs", to="projects.stage"
            ),
        ),
        migrations.AddField(
            model_name="groupstagedate",
            name="stage",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="group_dates", to="projects.stage"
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
            model_name="tasksheets",
            name="requested_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="tasksheetspart",
            name="sheets",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="parts", to="projects.tasksheets"
            ),
        ),
        migrations.AddField(
            model_name="variant",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="variants", to="projects.project"
            ),
        ),
        migrations.AddField(
            model_name="comparison",
            name="variants",
            field=models.ManyToManyField(related_name="comparisons", to="projects.variant"),
        ),
        migrations.AddConstraint(
            model_name="drawingpage",
            constraint=models.UniqueConstraint(fields=("attachment", "number"), name="one_picture_a_page"),
        ),
        migrations.AddConstraint(
            model_name="groupdeadline",
            constraint=models.UniqueConstraint(
                fields=("assignment", "group"), name="one_deadline_for_a_group"
            ),
        ),
        migrations.AddConstraint(
            model_name="move",
            constraint=models.UniqueConstraint(fields=("project", "slot"), name="one_move_a_slot"),
        ),
        migrations.AddConstraint(
            model_name="slipcount",
            constraint=models.UniqueConstraint(
                fields=("user", "worksheet_name", "key", "mistake"), name="a_slip_is_counted_in_one_row"
            ),
        ),
        migrations.AddConstraint(
            model_name="groupstagedate",
            constraint=models.UniqueConstraint(fields=("stage", "group"), name="one_stage_date_for_a_group"),
        ),
        migrations.AddConstraint(
            model_name="comparison",
            constraint=models.UniqueConstraint(fields=("project", "step"), name="one_comparison_a_step"),
        ),
    ]

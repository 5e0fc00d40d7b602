from decimal import Decimal

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0005_keep_listed_names"),
        ("projects", "0011_briefs"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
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
            model_name="protocolupload",
            name="course",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.CASCADE,
                related_name="protocol_uploads",
                to="courses.course",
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
                (
                    "changed_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="grade_changes",
                        to="courses.course",
                    ),
                ),
                (
                    "membership",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="grade_changes",
                        to="courses.membership",
                    ),
                ),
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
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="grade_columns",
                        to="courses.course",
                    ),
                ),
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
                (
                    "assignment",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="grade_entries",
                        to="projects.assignment",
                    ),
                ),
                (
                    "column",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="grade_entries",
                        to="projects.gradecolumn",
                    ),
                ),
                (
                    "entered_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "membership",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="grade_entries",
                        to="courses.membership",
                    ),
                ),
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
                (
                    "membership",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="released_final_grades",
                        to="courses.membership",
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
    ]

import django.core.validators
import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    """Take over the assignment's models from `courses`, which has already renamed their tables."""

    dependencies = [("courses", "0002_plain_names"), ("projects", "0002_plain_names")]
    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.AlterField(
                    model_name="feasibilitycheck",
                    name="course",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="feasibility_checks",
                        to="courses.course",
                    ),
                ),
                migrations.CreateModel(
                    name="Assignment",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("worksheet_name", models.CharField(max_length=64, verbose_name="worksheet")),
                        (
                            "title",
                            models.CharField(
                                blank=True,
                                help_text="Leave it empty to use the worksheet's title.",
                                max_length=200,
                                verbose_name="title",
                            ),
                        ),
                        (
                            "allows_hints",
                            models.BooleanField(
                                default=False,
                                help_text="Students may ask for the smallest size that passes.",
                                verbose_name="allow hints",
                            ),
                        ),
                        (
                            "gives_sheets",
                            models.BooleanField(
                                default=True,
                                help_text="They are drawn from the student's numbers. Turn this off if drawing is the student's task.",
                                verbose_name="give drawing sheets and DXF files",
                            ),
                        ),
                        (
                            "team_size",
                            models.PositiveSmallIntegerField(
                                choices=[(1, "1"), (2, "2"), (3, "3")],
                                default=1,
                                verbose_name="students in a team, at most",
                            ),
                        ),
                        ("deadline", models.DateTimeField(blank=True, null=True, verbose_name="deadline")),
                        (
                            "refuses_late",
                            models.BooleanField(
                                default=False,
                                help_text="Otherwise it is accepted and marked as late.",
                                verbose_name="refuse late work",
                            ),
                        ),
                        (
                            "by_hand",
                            models.BooleanField(
                                default=False,
                                help_text="They work out the key results and have them checked. Choose which under “Working by hand”.",
                                verbose_name="students calculate by hand",
                            ),
                        ),
                        ("asked", models.JSONField(default=list, editable=False)),
                        (
                            "tolerance",
                            models.FloatField(
                                default=1,
                                help_text="Whole numbers and catalogue values must be exact.",
                                validators=[
                                    django.core.validators.MinValueValidator(0.1),
                                    django.core.validators.MaxValueValidator(10),
                                ],
                                verbose_name="tolerance, %",
                            ),
                        ),
                        (
                            "attempt_limit",
                            models.PositiveSmallIntegerField(
                                blank=True,
                                help_text="Only a wrong answer uses one up. Leave it empty for no limit.",
                                null=True,
                                validators=[
                                    django.core.validators.MinValueValidator(1),
                                    django.core.validators.MaxValueValidator(100),
                                ],
                                verbose_name="attempts at each result",
                            ),
                        ),
                        (
                            "shown_after",
                            models.PositiveSmallIntegerField(
                                blank=True,
                                help_text="Leave it empty never to show it.",
                                null=True,
                                validators=[
                                    django.core.validators.MinValueValidator(1),
                                    django.core.validators.MaxValueValidator(100),
                                ],
                                verbose_name="show the value after so many wrong answers",
                            ),
                        ),
                        (
                            "closes_practice",
                            models.BooleanField(
                                default=True,
                                help_text="For each student, until they are graded and the deadline has passed.",
                                verbose_name="close practice on this worksheet and its elements",
                            ),
                        ),
                        ("stored_terms", models.JSONField(default=dict, editable=False)),
                        ("handed_out_at", models.DateTimeField(editable=False, null=True)),
                        (
                            "course",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.CASCADE,
                                related_name="assignments",
                                to="courses.course",
                                verbose_name="course",
                            ),
                        ),
                    ],
                    options={
                        "verbose_name": "assignment",
                        "verbose_name_plural": "assignments",
                        "ordering": ["pk"],
                    },
                ),
                migrations.AlterField(
                    model_name="archive",
                    name="assignment",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="archives",
                        to="projects.assignment",
                    ),
                ),
                migrations.AlterField(
                    model_name="feasibilitycheck",
                    name="assignment",
                    field=models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="feasibility",
                        to="projects.assignment",
                    ),
                ),
                migrations.AlterField(
                    model_name="grading",
                    name="assignment",
                    field=models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="grading",
                        to="projects.assignment",
                    ),
                ),
                migrations.AlterField(
                    model_name="project",
                    name="assignment",
                    field=models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="projects",
                        to="projects.assignment",
                        verbose_name="assignment",
                    ),
                ),
                migrations.AlterField(
                    model_name="protocolupload",
                    name="assignment",
                    field=models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="protocol_uploads",
                        to="projects.assignment",
                    ),
                ),
                migrations.CreateModel(
                    name="Extension",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("deadline", models.DateTimeField()),
                        (
                            "assignment",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.CASCADE,
                                related_name="extensions",
                                to="projects.assignment",
                            ),
                        ),
                        (
                            "membership",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.CASCADE,
                                related_name="extensions",
                                to="courses.membership",
                            ),
                        ),
                    ],
                    options={
                        "constraints": [
                            models.UniqueConstraint(
                                fields=("assignment", "membership"), name="one_extension_each"
                            )
                        ],
                    },
                ),
                migrations.CreateModel(
                    name="TeamMember",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("number", models.PositiveIntegerField()),
                        (
                            "assignment",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.CASCADE,
                                related_name="team_members",
                                to="projects.assignment",
                            ),
                        ),
                        (
                            "membership",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.CASCADE,
                                related_name="team_members",
                                to="courses.membership",
                            ),
                        ),
                    ],
                    options={
                        "constraints": [
                            models.UniqueConstraint(fields=("assignment", "membership"), name="one_team_each")
                        ],
                    },
                ),
            ]
        )
    ]

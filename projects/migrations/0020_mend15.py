import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0019_tutor"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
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
        migrations.AlterField(
            model_name="newsitem",
            name="kind",
            field=models.CharField(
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
    ]

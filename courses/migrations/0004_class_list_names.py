from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0003_move_assignments"),
    ]

    operations = [
        migrations.AddField(
            model_name="membership",
            name="first_name",
            field=models.CharField(blank=True, max_length=150, verbose_name="First name"),
        ),
        migrations.AddField(
            model_name="membership",
            name="last_name",
            field=models.CharField(blank=True, max_length=150, verbose_name="Last name"),
        ),
    ]

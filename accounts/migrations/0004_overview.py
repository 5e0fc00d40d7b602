from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0003_overview"),
    ]

    operations = [
        migrations.AlterField(
            model_name="user",
            name="wants_mail",
            field=models.BooleanField(default=True, verbose_name="wants mail about their work"),
        ),
    ]

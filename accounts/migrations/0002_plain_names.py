from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("accounts", "0001_initial")]
    operations = [
        migrations.RenameField("user", "is_stand_in", "is_placeholder"),
        migrations.RenameModel("Tally", "RateCounter"),
    ]

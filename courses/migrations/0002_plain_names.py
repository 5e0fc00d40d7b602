from django.db import migrations


class Migration(migrations.Migration):
    """Also rename the tables of the models that `projects` takes over in its next migration."""

    dependencies = [("courses", "0001_initial"), ("projects", "0001_initial")]
    operations = [
        migrations.RenameField("invitation", "place", "membership"),
        migrations.AlterModelTable("assignment", "projects_assignment"),
        migrations.AlterModelTable("extension", "projects_extension"),
        migrations.AlterModelTable("teamplace", "projects_teammember"),
    ]

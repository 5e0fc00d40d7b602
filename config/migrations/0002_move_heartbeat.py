from django.db import migrations


class Migration(migrations.Migration):
    """The model goes to `operations`, and keeps its table."""

    dependencies = [("config", "0001_initial")]
    operations = [migrations.SeparateDatabaseAndState(state_operations=[migrations.DeleteModel("Heartbeat")])]

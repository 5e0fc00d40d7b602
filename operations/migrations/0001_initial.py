from django.db import migrations, models


class Migration(migrations.Migration):
    """Take over the heartbeat from `config`. Its table stays as it is."""

    initial = True
    dependencies = [("config", "0002_move_heartbeat")]
    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.CreateModel(
                    name="Heartbeat",
                    fields=[
                        ("worker_id", models.CharField(max_length=64, primary_key=True, serialize=False)),
                        ("host", models.CharField(max_length=255)),
                        ("seen_at", models.DateTimeField()),
                    ],
                    options={"db_table": "config_heartbeat"},
                ),
            ]
        ),
    ]

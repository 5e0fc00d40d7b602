import sys

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from config.settings.paths import create_data_dir
from operations.locks import file_lock


def migrate_if_needed() -> None:
    with file_lock(create_data_dir()):
        executor = MigrationExecutor(connection)
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            sys.stderr.write("Preparing the database…\n")
            call_command("migrate", interactive=False, verbosity=0)

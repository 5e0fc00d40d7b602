import json
import sys
from concurrent.futures import ThreadPoolExecutor
from zipfile import ZipFile

import pytest
from django.core.management import CommandError, call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django_tasks_db.models import DBTaskResult

from accounts.models import User
from config.settings.paths import ASSETS_DIR
from courses.models import Course
from operations.backups import backup as saving
from operations.backups.restore import restore
from tests.coursework import pdf_text, person
from tests.processes import environment, run
from tests.releases import sample_site
from tests.releases.sample_site import every_row
from tests.servers.postgres import throwaway_postgres

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "backup.zip"


@pytest.mark.peer
def test_everything_survives_a_move_to_postgresql_and_back(file, tmp_path):
    team = sample_site.build()
    gone = Course.objects.create(name="Deleted").pk
    Course.objects.filter(pk=gone).delete()
    before = every_row()
    DBTaskResult.objects.filter(pk=DBTaskResult.objects.ready()[0].pk).update(status="RUNNING")
    call_command("backup", file)
    assert file.stat().st_mode & 0o077 == 0
    with ZipFile(file) as bundle:
        saved = json.loads(bundle.read("manifest.json"))["tables"]
    assert {*saved, "django_migrations"} == set(connection.introspection.table_names())

    with throwaway_postgres() as postgres:
        env = environment(DATABASE_URL=postgres.create_database("site"), PITCHLINE_DATA_DIR=tmp_path)
        for command in ("restore", "backup"):
            result = run(sys.executable, ASSETS_DIR / "manage.py", command, file, env=env)
            assert result.returncode == 0, result.stderr
            if command == "restore":
                file.unlink()

    person("Added Later")
    call_command("restore", file, replace=True)
    assert every_row() == before
    assert "Anna Żółkiewska (654321)" in pdf_text(team.documents.get().content)
    assert Course.objects.create(name="Next").pk == gone + 1


def test_a_backup_is_of_one_moment_and_holds_no_writer_up(file, monkeypatch):
    read_rows = saving.read_rows

    def write():
        person("Anna Kos", Course.objects.create(name="PKM"))
        connection.close()

    def read_while_another_writes(table):
        if table._meta.db_table == "courses_course":
            with ThreadPoolExecutor() as elsewhere:
                elsewhere.submit(write).result()
        return read_rows(table)

    monkeypatch.setattr(saving, "read_rows", read_while_another_writes)
    tables = saving.back_up(file)["tables"]
    assert (tables["courses_membership"]["rows"], Course.objects.count()) == (0, 1)


def test_a_backup_of_an_older_schema_is_migrated(file):
    person("Anna Kos")
    MigrationExecutor(connection).migrate([("projects", None)])
    assert "projects_project" not in saving.back_up(file)["tables"]
    restore(file, replace=True)
    assert (str(User.objects.get()), User.objects.get().projects.count()) == ("Anna Kos", 0)


@pytest.mark.once
def test_a_failed_backup_leaves_the_earlier_one_and_nothing_else(file, monkeypatch):
    def disk_full(table):
        raise OSError(28, "No space left on device")

    call_command("backup", file)
    earlier = file.read_bytes()
    monkeypatch.setattr(saving, "read_rows", disk_full)
    with pytest.raises(CommandError, match="No space left"):
        call_command("backup", file)
    assert [each.read_bytes() for each in file.parent.iterdir()] == [earlier]


@pytest.mark.once
def test_a_backup_overwrites_no_other_kind_of_file(file):
    file.write_text("SQLite format 3")
    with pytest.raises(CommandError, match="not replaced"):
        call_command("backup", file)


def test_a_refused_restore_changes_nothing(file):
    person("Anna Kos", Course.objects.create(name="PKM"))
    call_command("backup", file)
    whole = file.read_bytes()
    with ZipFile(file) as bundle:
        members = {name: bundle.read(name) for name in bundle.namelist()}
    manifest = json.loads(members["manifest.json"])
    person("Added Later")
    before = every_row()

    def refused(reason, replace=True):
        with pytest.raises(CommandError, match=reason):
            call_command("restore", file, replace=replace)
        assert every_row() == before

    def repack(name, content):
        with ZipFile(file, "w") as bundle:
            for member, data in (members | {name: content}).items():
                bundle.writestr(member, data)

    refused("not empty", replace=False)
    for damaged in (b"", whole[:-100], whole[:100] + bytes(400) + whole[500:]):
        file.write_bytes(damaged)
        refused("damaged")
    repack("manifest.json", json.dumps(manifest | {"migrations": [["projects", "9999_future"]]}))
    refused("newer release")
    # Found only after the old tables have been dropped.
    repack("tables/courses_membership.jsonl", b"")
    refused("should have 1 rows")
    file.unlink()
    refused("No such file")

"""Makes this release's dump, and the list of what it holds. Run it as scripts/dump-release.sh."""

import gzip
import json
import sys
import tomllib
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_LZMA, ZipFile

import django
from django.core.management import call_command
from django.db import connection
from django.test.utils import setup_test_environment

FOLDER = Path(__file__).parent


def dump(version):
    # These need Django to be set up.
    from accounts.models import User
    from operations.backups.backup import back_up
    from projects.models import Project, ProjectState
    from projects.personal_data.records import with_dependents
    from tests.releases import sample_site
    from tests.releases.contents import contents
    from tests.releases.methods import methods, row_names

    call_command("load_demo")
    # Reports make up most of the dump's size, and each of these projects has a graded one like it.
    twins = Project.objects.filter(state=ProjectState.SUBMITTED, assignment__by_hand=False)
    # The classmates' work is like the demo students' too.
    classmates = User.objects.filter(is_placeholder=True)
    for doubles in (twins, Project.objects.filter(authors__in=classmates), classmates):
        for rows in with_dependents(doubles.model.objects.filter(pk__in=[each.pk for each in doubles])):
            rows.delete()
    sample_site.build()
    if empty := sample_site.empty_tables():
        sys.exit(f"Add a record of {', '.join(empty)} to tests/releases/sample_site.py.")
    with TemporaryDirectory() as folder:
        back_up(backup := Path(folder, "backup.zip"))
        # Reports repeat one another, which LZMA sees and a backup's quicker compression does not.
        with ZipFile(backup) as source, ZipFile(FOLDER / f"{version}.zip", "w", ZIP_LZMA) as packed:
            for name in source.namelist():
                packed.writestr(name, source.read(name))
    (FOLDER / f"{version}.json.gz").write_bytes(gzip.compress(json.dumps(contents()).encode(), mtime=0))
    (FOLDER / "methods.json").write_text(json.dumps(methods(row_names()), indent=1) + "\n")
    (FOLDER / "rows.json").write_text(json.dumps(row_names()) + "\n")
    sys.stdout.write(
        f"Wrote {FOLDER / version}.zip, its .json.gz, methods.json and rows.json. Commit them.\n"
    )


if __name__ == "__main__":
    django.setup()
    setup_test_environment()
    name = connection.creation.create_test_db(verbosity=0, autoclobber=True, serialize=False)
    try:
        dump(tomllib.loads((FOLDER.parents[1] / "pyproject.toml").read_text())["project"]["version"])
    finally:
        connection.creation.destroy_test_db(name, verbosity=0)

from django.urls import path

from .views import downloads, final_grades, protocol

urlpatterns = [
    path("assignments/<int:assignment_id>/exports/", downloads.exports, name="exports"),
    path(
        "assignments/<int:assignment_id>/grades.xlsx", downloads.gradebook, {"kind": "xlsx"}, "gradebook_xlsx"
    ),
    path("assignments/<int:assignment_id>/grades.csv", downloads.gradebook, {"kind": "csv"}, "gradebook_csv"),
    path("assignments/<int:assignment_id>/moodle.csv", downloads.moodle, name="moodle_file"),
    path("assignments/<int:assignment_id>/archive/", downloads.archive, name="archive"),
    path("archives/<int:archive_id>/file/", downloads.archive_file, name="archive_file"),
    path("courses/<int:course_id>/gradebook/exports/", final_grades.exports, name="course_exports"),
    path("courses/<int:course_id>/grades.xlsx", final_grades.gradebook, {"kind": "xlsx"}, "course_xlsx"),
    path("courses/<int:course_id>/grades.csv", final_grades.gradebook, {"kind": "csv"}, "course_csv"),
    path("courses/<int:course_id>/moodle.csv", final_grades.moodle, name="course_moodle_file"),
    path("protocols/<int:protocol_id>/", protocol.protocol, name="protocol"),
    path("projects/<int:project_id>/entries.json", downloads.entries, name="calc_file"),
]

from django.urls import path

from .views import drawing_sheets, pdfs

urlpatterns = [
    path("projects/<int:project_id>/pdf/", pdfs.draft_pdf, name="draft_pdf"),
    path("submissions/<int:submission_id>/pdf/", pdfs.submission_pdf, name="submission_pdf"),
    path("projects/<int:project_id>/sheets/", drawing_sheets.draft, name="draft_sheets"),
    path("projects/<int:project_id>/sheets/<str:key>.dxf", drawing_sheets.draft, name="draft_dxf"),
    path("submissions/<int:submission_id>/sheets/", drawing_sheets.submitted, name="submission_sheets"),
    path(
        "submissions/<int:submission_id>/sheets/<str:key>.dxf",
        drawing_sheets.submitted,
        name="submission_dxf",
    ),
    path("documents/<int:document_id>/", pdfs.status, name="document"),
    path("documents/<int:document_id>/file/", pdfs.download, name="document_file"),
]

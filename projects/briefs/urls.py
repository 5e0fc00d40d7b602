from django.urls import path

from . import views

urlpatterns = [
    path("assignments/<int:assignment_id>/brief/", views.edit, name="brief"),
    path("brief-files/<int:file_id>/", views.brief_file, name="brief_file"),
    path("projects/<int:project_id>/task/", views.task_sheet, name="task_sheet"),
    path("task-sheets/<int:sheets_id>/", views.task_sheets, name="task_sheets"),
    path("task-sheets/<int:sheets_id>/file/", views.task_sheets_file, name="task_sheets_file"),
]

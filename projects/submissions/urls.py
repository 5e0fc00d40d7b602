from django.urls import path

from . import views

urlpatterns = [
    path("projects/<int:project_id>/drawings/", views.drawings, name="drawings"),
    path("drawings/<int:attachment_id>/", views.drawing_file, name="attachment"),
    path("drawings/<int:attachment_id>/viewer/", views.drawing_viewer, name="drawing_viewer"),
    path("drawings/<int:attachment_id>/pages/<int:number>/", views.drawing_page, name="drawing_page"),
    path("projects/<int:project_id>/submit/", views.submit_project, name="submit"),
]

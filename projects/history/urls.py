from django.urls import path

from . import variant_views, views

urlpatterns = [
    path("projects/<int:project_id>/steps/<str:step_key>/undo/", views.undo, name="undo"),
    path("projects/<int:project_id>/history/", views.history, name="history"),
    path("projects/<int:project_id>/variants/", variant_views.variants, name="variants"),
    path(
        "projects/<int:project_id>/variants/report/", variant_views.print_comparison, name="print_comparison"
    ),
]

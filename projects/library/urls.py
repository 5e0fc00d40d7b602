from django.urls import path

from .views import browse, examples, private_calculations

urlpatterns = [
    path("library/", browse.worksheets, name="library"),
    path("library/examples/<slug:worksheet_name>/", examples.example, name="example"),
    path("library/tables/", browse.tables, name="standard_tables"),
    path("library/couplings/", browse.coupling_guide, name="coupling_guide"),
    path("calculations/", private_calculations.calculations, name="calculations"),
    path("calculations/<int:project_id>/", private_calculations.edit, name="calculation"),
]

from django.contrib import admin
from django.urls import include, path

from accounts.preferences import set_language

urlpatterns = [
    path("", include("projects.urls")),
    path("admin/", admin.site.urls),
    path("language/setlang/", set_language, name="set_language"),
    path("accounts/", include("accounts.urls")),
    path("", include("courses.urls")),
]

handler500 = "projects.autosave.views.server_error"

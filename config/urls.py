from django.contrib import admin
from django.urls import include, path

urlpatterns = [
    path("", include("projects.urls")),
    path("admin/", admin.site.urls),
    path("language/", include("django.conf.urls.i18n")),
    path("accounts/", include("accounts.urls")),
    path("", include("courses.urls")),
]

handler500 = "projects.autosave.views.server_error"

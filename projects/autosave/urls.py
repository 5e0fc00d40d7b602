from django.urls import path

from . import views

urlpatterns = [
    path("csrf/", views.fresh_token, name="csrf"),
]

from django.urls import path

from . import views

urlpatterns = [
    path("assignments/<int:assignment_id>/by-hand/", views.by_hand_settings, name="by_hand"),
]

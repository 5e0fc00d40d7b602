from django.urls import path

from .views import board, course

urlpatterns = [
    path("courses/<int:course_id>/", course.show, name="course"),
    path("assignments/<int:assignment_id>/", board.show, name="assignment"),
]

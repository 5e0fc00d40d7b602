from django.urls import path

from .views import book, grade_lists, retakes, weights

urlpatterns = [
    path("courses/<int:course_id>/gradebook/", book.gradebook, name="gradebook"),
    path("courses/<int:course_id>/gradebook/log/", book.log, name="grade_log"),
    path("courses/<int:course_id>/gradebook/weights/", weights.weights, name="grade_weights"),
    path("courses/<int:course_id>/gradebook/final/", grade_lists.final_grades, name="final_grades"),
    path("courses/<int:course_id>/my-grades/", book.my_grades, name="my_grades"),
    path("grade-columns/<int:column_id>/", grade_lists.column_grades, name="column_grades"),
    path("assignments/<int:assignment_id>/grades/", grade_lists.assignment_grades, name="assignment_grades"),
    path("assignments/<int:assignment_id>/retake/", retakes.retake, name="retake"),
]

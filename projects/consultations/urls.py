from django.urls import path

from .views import consultations, questions, stages

urlpatterns = [
    path("assignments/<int:assignment_id>/stages/", stages.stages, name="stages"),
    path("assignments/<int:assignment_id>/group-dates/", stages.group_dates, name="group_dates"),
    path("assignments/<int:assignment_id>/consultations/", consultations.consultations, name="consultations"),
    path("projects/<int:project_id>/consultation/", consultations.consultation, name="consultation"),
    path("projects/<int:project_id>/consultation/<str:step_key>/", consultations.step_rows, name="step_rows"),
    path("projects/<int:project_id>/ask/<str:step_key>/", questions.send_question, name="ask"),
    path("courses/<int:course_id>/questions/", questions.questions, name="questions"),
    path("questions/<int:question_id>/", questions.question, name="question"),
]

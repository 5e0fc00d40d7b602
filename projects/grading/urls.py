from django.urls import path

from .views import drawings, model_solution, release, reusable_comments, review, rubric

urlpatterns = [
    path("assignments/<int:assignment_id>/release/", release.release, name="release_grades"),
    path("assignments/<int:assignment_id>/rubric/", rubric.edit, name="rubric"),
    path("courses/<int:course_id>/comments/", reusable_comments.edit, name="reusable_comments"),
    path("submissions/<int:submission_id>/", review.submission, name="submission"),
    path("submissions/<int:submission_id>/model/", model_solution.model_solution, name="model_solution"),
    path(
        "submissions/<int:submission_id>/drawings/<int:attachment_id>/",
        drawings.drawing,
        name="review_drawing",
    ),
]

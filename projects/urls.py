from django.urls import include, path

urlpatterns = [
    # The workspace comes first, because nearly every request is a recheck.
    path("", include("projects.workspace.urls")),
    path("", include("projects.home.urls")),
    path("", include("projects.grading.urls")),
    path("", include("projects.submissions.urls")),
    path("", include("projects.assignments.urls")),
    path("", include("projects.revisions.urls")),
    path("", include("projects.by_hand.urls")),
    path("", include("projects.documents.urls")),
    path("", include("projects.exports.urls")),
    path("", include("projects.library.urls")),
    path("", include("projects.autosave.urls")),
    path("", include("projects.gradebook.urls")),
    path("", include("projects.consultations.urls")),
    path("", include("projects.briefs.urls")),
    path("", include("projects.overview.urls")),
    path("", include("projects.news.urls")),
    path("", include("projects.choices.urls")),
    path("", include("projects.history.urls")),
]

from django.urls import path

from .views import invitations, join, people, roster, settings

urlpatterns = [
    path("courses/new/", settings.new_course, name="new_course"),
    path("courses/<int:course_id>/settings/", settings.details, name="course_settings"),
    path("courses/<int:course_id>/grade-scale/", settings.grade_scale, name="grade_scale"),
    path("courses/<int:course_id>/copy/", settings.copy, name="copy_course"),
    path("courses/<int:course_id>/people/", people.people, name="people"),
    path("courses/<int:course_id>/people/add/", people.add_person, name="add_person"),
    path("courses/<int:course_id>/people/move/", people.move_to_group, name="move_to_group"),
    path("courses/<int:course_id>/people/invite/", invitations.invite_all, name="invite_all"),
    path("courses/<int:course_id>/people/links.csv", invitations.invitation_links, name="invitation_links"),
    path(
        "courses/<int:course_id>/people/confirm/", invitations.confirm_applicants, name="confirm_applicants"
    ),
    path("courses/<int:course_id>/code/", invitations.course_code, name="course_code"),
    path("courses/<int:course_id>/groups/", people.groups, name="groups"),
    path("groups/<int:group_id>/", people.group, name="group"),
    path("people/<int:member_id>/", people.person, name="person"),
    path("people/<int:member_id>/invite/", invitations.renew_invitation, name="renew_invitation"),
    path("people/<int:member_id>/match/", invitations.match_person, name="match_person"),
    path("people/<int:member_id>/remove/", people.remove_person, name="remove_person"),
    path("people/<int:member_id>/restore/", people.restore_person, name="restore_person"),
    path("invitations/<slug:token>/", join.invitation, name="invitation"),
    path("join/", join.join, name="join"),
    path("courses/<int:course_id>/class-list/", roster.upload, name="roster_upload"),
    path("courses/<int:course_id>/class-list/<int:upload_id>/", roster.preview, name="roster_preview"),
]

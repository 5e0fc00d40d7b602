import pytest
from django.urls import reverse

from courses.claims import assign_membership
from courses.members import remove_member, restore_member
from courses.placeholders import create_membership
from projects.grading.release import release_grades
from projects.models.news import NewsItem, NewsKind
from projects.news.events import announce, announce_grades
from projects.news.reading import latest_news
from tests.coursework import assess, client_of, hand_in, person, step_url, words


def start_page(user, language="en"):
    return words(client_of(user, language).get(reverse("home")))


def unread(user):
    return [item.kind for item in latest_news(user).unread]


def test_returned_work_is_news_to_its_authors_and_opens_on_the_comments(
    submission, student, teammate, classmate, instructor
):
    assess(submission, instructor, overall="See the fork.", fork_height="Too <b>low</b>.")
    assert "What is new Returned for correction: " in start_page(student)
    assert (unread(teammate), unread(classmate), unread(instructor)) == (["returned"], [], [])

    client = client_of(student)
    for address in (student.news.get().get_absolute_url(), submission.project.get_absolute_url()):
        response = client.get(address, follow=True)
        assert response.redirect_chain[-1][0] == step_url(submission.project, "summary") + "#decision"
        comments = response.text.partition('id="decision"')[2].partition("</section>")[0]
        assert "See the fork." in comments
        assert "Too &lt;b&gt;low&lt;/b&gt;." in comments
    assert "What is new" not in start_page(student)
    assert "Earlier news Returned for correction" in start_page(student)
    assert unread(teammate) == ["returned"]


def test_a_return_is_no_news_once_the_work_is_handed_in_again(submission, student, instructor):
    assess(submission, instructor)
    hand_in(submission.project)
    assert latest_news(student) == ([], [])


def test_a_grade_is_news_only_once_it_is_released(assignment, submission, student, instructor):
    assess(submission, instructor, "4.5", release=False)
    page = start_page(student)
    assert "reviewed, grade not released" in page
    assert "4.5" not in page
    assert unread(student) == []
    release_grades(assignment)
    release_grades(assignment)
    assert student.news.count() == 1
    assert "graded: 4.5" in start_page(student)


def test_a_corrected_grade_shows_once_and_is_read_once(submission, student, instructor):
    assess(submission, instructor, "4.0")
    assess(submission, instructor, "4.5")
    [item] = latest_news(student).unread
    client_of(student).get(item.get_absolute_url())
    assert not student.news.filter(is_read=False).exists()


def test_marking_all_as_read_spares_what_came_after_the_page(project, student):
    announce(NewsKind.COMMENTED, project, "/a/")
    shown = student.news.get()
    announce(NewsKind.ANSWERED, project, "/b/")
    client_of(student).post(reverse("read_news", args=[shown.pk]))
    assert unread(student) == ["answered"]


def test_a_step_is_named_in_the_readers_language(project, student):
    announce(NewsKind.ANSWERED, project, "/a/", step_key="materials")
    assert "· Materials" in start_page(student)
    assert "· Materiały" in start_page(student, "pl")


@pytest.mark.parametrize("who", ["classmate", "instructor", "teammate"])
def test_nobody_else_opens_or_marks_an_item(who, request, project, student):
    client = client_of(request.getfixturevalue(who))
    announce(NewsKind.COMMENTED, project, "/a/")
    item = student.news.get()
    assert client.get(item.get_absolute_url()).status_code == 404
    assert client.post(reverse("read_news", args=[item.pk])).status_code == 404
    assert not NewsItem.objects.filter(is_read=True).exists()


def test_a_removed_student_sees_no_news_until_they_are_back(project, student):
    announce(NewsKind.COMMENTED, project, "/a/")
    remove_member(student.memberships.get())
    assert unread(student) == []
    restore_member(student.memberships.get())
    assert unread(student) == ["commented"]


def test_news_waits_for_the_person_who_claims_the_place(course):
    place = create_membership(course, "Jan", "Kos")
    announce_grades(NewsKind.FINAL_GRADE, course.pk, [place.user_id])
    assign_membership(place, user := person("Jan Kos"))
    [item] = latest_news(user).unread
    assert f'id="{item.url.partition("#")[2]}"' in client_of(user).get(item.url).text

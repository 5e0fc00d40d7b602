from django.urls import reverse

from courses.models import Role
from projects.models.consultations import Question
from tests.coursework import autosave, client_of, fill, step_url, stored, words
from tests.projects.consultations.actions import consult, hidden, send


def reply(client, question, text, **posted):
    return client.post(question.get_absolute_url(), {"field:reply": text} | posted)


def test_a_question_is_listed_answered_and_read_at_its_step(
    course, project, student, teammate, teacher, learner
):
    for _click in range(2):
        posted = {"base:question:weld": 0, "field:weld_arm": "50"}
        assert send(learner, project, "weld", "Is <i>50</i> enough?", **posted).status_code == 302
    assert stored(project) == {"weld_arm": "50"}
    listing = reverse("questions", args=[course.pk])
    assert "Is <i>50</i> enough? XII. The welded joint" in words(teacher.get(listing))
    for _click in range(2):
        reply(teacher, Question.objects.get(), "Yes.")
    assert "No question waits" in words(teacher.get(listing))
    assert "Yes." in words(teacher.get(listing + "?answered"))
    assert student.news.get().url == teammate.news.get().url
    assert "Instructor's answer Irena Nowak" in words(learner.get(student.news.get().url))
    assert "Yes." not in words(learner.get(step_url(project, "task")))


def test_an_unsent_question_outlives_next_and_is_pointed_out(project, learner):
    posted = {"field:question:task": "Half a thou", "go": "materials"}
    following = learner.post(step_url(project, "task"), posted, follow=True)
    assert "You have typed a question, but have not sent it: The task" in words(following)
    assert "Half a thou</textarea>" in learner.get(step_url(project, "task")).text
    assert autosave(learner, step_url(project, "summary"), "question:summary", "A3?")["saved"]
    assert not Question.objects.exists()


def test_a_remark_that_asks_something_is_offered_as_a_question(project, learner):
    offer = 'data-if-question="field-remark:task">'
    assert offer not in learner.get(step_url(project, "task")).text
    fill(project, {"remark:task": "Why 30°?"})
    assert offer in learner.get(step_url(project, "task")).text
    posted = {"field:remark:task": "Why 30°?", "shown:remark:task": "Why 30°?", "ask_remark": "task"}
    assert offer not in learner.post(reverse("ask", args=[project.pk, "task"]), posted, follow=True).text
    assert Question.objects.get().text == "Why 30°?"


def test_a_question_on_submitted_work_is_taken_or_comes_back(submission, learner):
    project, long = submission.project, "x" * 10_001
    assert f"{long}</textarea>" in send(learner, project, "task", long).text
    send(learner, project, "task", "May I still fix it?")
    assert Question.objects.get().text == "May I still fix it?"


def test_empty_and_endless_questions_are_refused(project, student, learner):
    assert "Type your question first" in words(learner.get(send(learner, project, "task", " ").url))
    Question.objects.bulk_create(Question(project=project, asked_by=student, text=n) for n in range(20))
    refused = learner.get(send(learner, project, "task", "One more").url)
    assert "at most 20 unanswered" in words(refused)
    assert "One more</textarea>" in refused.text
    learner.post(reverse("ask", args=[project.pk, "task"]), {"withdraw": Question.objects.first().pk})
    assert Question.objects.count() == 19


def test_only_a_present_author_asks(course, project, student, classmate, teacher, learner):
    for client in (teacher, client_of(classmate)):
        assert send(client, project, "task", "Hello?").status_code == 404
    send(learner, project, "task", "Before?")
    course.memberships.filter(user=student).update(role=Role.REMOVED)
    send(learner, project, "task", "After?")
    assert Question.objects.get().text == "Before?"
    assert not Question.objects.unanswered().exists()


def test_a_colleagues_answer_is_not_overwritten_unnoticed(project, student, teacher, second_instructor):
    question = project.questions.create(step_key="task", text="?", asked_by=student)
    reply(client_of(second_instructor), question, "Theirs")
    for refused in (
        consult(teacher, project, **{f"field__reply__{question.pk}": "Mine"}),
        reply(teacher, question, "Mine"),
    ):
        assert "Jerzy Lis has answered" in words(refused)
        assert "Mine" in refused.text
    reply(teacher, question, "Mine", replaces=hidden(refused, "replaces"))
    assert Question.objects.get().answer == "Mine"


def test_questions_are_answered_at_a_consultation_in_writing_or_in_person(project, student, teacher):
    first, second = (project.questions.create(step_key="task", text=text, asked_by=student) for text in "AB")
    consult(teacher, project, in_person=second.pk, **{f"field__reply__{first.pk}": "Yes."})
    assert list(Question.objects.exclude(answered_at=None).values_list("answer", flat=True)) == ["Yes.", ""]
    assert student.news.get().kind == "answered"

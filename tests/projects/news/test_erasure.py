from projects.consultations.questions import answer
from projects.personal_data.erasure import erase_person


def test_news_of_an_erased_persons_question_goes_with_it(project, student, teammate, instructor):
    project.authors.add(teammate)
    step = project.assignment.plain_worksheet.steps[0].key
    question = project.questions.create(step_key=step, text="Why?", asked_by=student)
    answer(instructor, question.pk, "Because.")
    assert teammate.news.count() == 1
    erase_person(student)
    assert not teammate.news.exists()

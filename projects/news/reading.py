"""List a person's news, and mark it as read."""

from collections.abc import Iterable
from typing import NamedTuple

from django.db.models import Q, QuerySet

from accounts.models import User
from projects.models import Project, ProjectState
from projects.models.news import NewsItem, NewsKind

_SAME_THING = ("kind", "course_id", "assignment_id", "topic", "url")
MOST_EARLIER = 20


class News(NamedTuple):
    unread: list[NewsItem]
    earlier: list[NewsItem]


def without_repeats(items: Iterable[NewsItem]) -> list[NewsItem]:
    """Keep the first of the items that say the same thing, such as a grade and its correction."""
    kept: dict[tuple[object, ...], NewsItem] = {}
    for item in items:
        kept.setdefault(tuple(getattr(item, name) for name in _SAME_THING), item)
    return list(kept.values())


def news_of(user: User) -> QuerySet[NewsItem]:
    return NewsItem.objects.for_user(user).select_related("course", "assignment")


def current_news(user: User) -> QuerySet[NewsItem]:
    """Leave out the return of work that has been handed in again."""
    returned = Project.objects.authored_by(user).filter(state=ProjectState.RETURNED).values("assignment")
    return news_of(user).filter(~Q(kind=NewsKind.RETURNED) | Q(assignment__in=returned))


def latest_news(user: User) -> News:
    items = without_repeats(current_news(user))
    return News(
        [each for each in items if not each.is_read], [each for each in items if each.is_read][:MOST_EARLIER]
    )


def mark_read(item: NewsItem) -> None:
    """Mark the item, and the earlier ones that it repeats."""
    same = {name: getattr(item, name) for name in _SAME_THING}
    NewsItem.objects.filter(user=item.user_id, pk__lte=item.pk, **same).update(is_read=True)


def mark_read_up_to(newest: NewsItem) -> None:
    """What has come since the page was shown stays new."""
    NewsItem.objects.filter(user=newest.user_id, pk__lte=newest.pk).update(is_read=True)

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, QueryDict
from django_htmx.middleware import HtmxDetails

from .models import User

View = Callable[..., HttpResponse]


class SignedInRequest(HttpRequest):
    """The type of the request in a view behind `login_required`."""

    user: User
    htmx: HtmxDetails
    LANGUAGE_CODE: str


def posted(request: HttpRequest) -> QueryDict | None:
    """Return the data to bind a form to. Unlike `request.POST or None`, it binds the form to an empty post too."""
    return request.POST if request.method == "POST" else None

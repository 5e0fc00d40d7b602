"""Routes for load balancers and monitors, which ask by address and over plain HTTP."""

from collections.abc import Callable

from django.db import Error, connection
from django.http import HttpRequest, HttpResponse

from operations.models import Heartbeat


def _database_answers() -> bool:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")
    return True


CHECKS: dict[str, Callable[[], bool]] = {
    "/health/live/": lambda: True,
    "/health/": _database_answers,
    "/health/worker/": lambda: Heartbeat.objects.alive().exists(),
}


def health_middleware(
    get_response: Callable[[HttpRequest], HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    """Answer the health routes. This middleware comes first, ahead of the host check and the redirect to HTTPS."""

    def middleware(request: HttpRequest) -> HttpResponse:
        check = CHECKS.get(request.path_info)
        if check is None:
            return get_response(request)
        try:
            state = "ok" if check() else "no worker"
        except Error:
            state = "no database"
        return HttpResponse(
            f"{state}\n",
            status=200 if state == "ok" else 503,
            headers={"Content-Type": "text/plain", "Cache-Control": "no-store"},
        )

    return middleware

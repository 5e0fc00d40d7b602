"""The real addresses, and the floor: the least that a signed-in save can cost."""

from django.contrib.auth.decorators import login_required
from django.http import HttpResponse
from django.urls import path

from accounts.models import User
from accounts.requests import SignedInRequest
from config.urls import urlpatterns as real_patterns


@login_required
def floor(request: SignedInRequest) -> HttpResponse:
    User.objects.filter(pk=request.user.pk).update(student_number=request.POST["value"])
    return HttpResponse("Saved.\n")


# First, so that the floor pays for no failed matches.
urlpatterns = [path("floor/", floor, name="floor"), *real_patterns]

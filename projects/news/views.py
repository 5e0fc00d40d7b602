from django.contrib.auth.decorators import login_required
from django.http import HttpResponse, HttpResponseRedirect
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST, require_safe

from accounts.requests import SignedInRequest

from .reading import mark_read, mark_read_up_to, news_of


@login_required
@require_safe
def open_item(request: SignedInRequest, news_id: int) -> HttpResponse:
    item = get_object_or_404(news_of(request.user), pk=news_id)
    mark_read(item)
    return HttpResponseRedirect(item.url)


@login_required
@require_POST
def read_all(request: SignedInRequest, news_id: int) -> HttpResponse:
    mark_read_up_to(get_object_or_404(news_of(request.user), pk=news_id))
    return redirect("home")

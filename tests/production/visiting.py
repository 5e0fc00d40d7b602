"""A browser's requests as they reach a web server from the proxy that ends HTTPS."""

import html
import json
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from typing import NamedTuple
from urllib.parse import urlencode

from django.db import connection, transaction

from projects.models import Project
from tests.coursework import client_of
from tests.servers.deployment import PROXY_HEADERS
from tests.servers.network import LOOPBACK, wait_for


class Reply(NamedTuple):
    status: int
    headers: object
    content: bytes

    @property
    def text(self):
        return html.unescape(self.content.decode())

    @property
    def receipt(self):
        return json.loads(re.search(r'id="receipt"[^>]*>(.*?)</div>', self.text, re.S)[1])


def ask(web, path, method="GET", body=None, headers=None):
    with closing(HTTPConnection(LOOPBACK, web.port, timeout=60)) as server:
        server.request(method, path, body, headers or {})
        response = server.getresponse()
        return Reply(response.status, response.headers, response.read())


class Visitor:
    def __init__(self, web, user=None):
        self.web, self.cookies = web, SimpleCookie({"csrftoken": "t" * 32})
        if user:
            self.cookies.update(client_of(user).cookies)

    def get(self, path, headers=None):
        return self._ask("GET", path, None, headers or {})

    def post(self, path, form=None, headers=None):
        body = urlencode({"csrfmiddlewaretoken": self.cookies["csrftoken"].value, **(form or {})})
        return self._ask(
            "POST", path, body, {"Content-Type": "application/x-www-form-urlencoded", **(headers or {})}
        )

    def autosave(self, path, name, text, sequence=1):
        form = {f"field:{name}": text, f"base:{name}": 0, f"writer:{name}": f"tab.{sequence}"}
        return self.post(path, form, {"HX-Request": "true"})

    def _ask(self, method, path, body, headers):
        cookies = "; ".join(f"{name}={cookie.coded_value}" for name, cookie in self.cookies.items())
        usual = PROXY_HEADERS | {"Accept-Language": "en", "Cookie": cookies}
        reply = ask(self.web, path, method, body, usual | headers)
        for cookie in reply.headers.get_all("Set-Cookie", []):
            self.cookies.load(cookie)
        return reply


def wait_until_blocked(count=1):
    """Until this many connections wait for a lock."""

    def blocked():
        with connection.cursor() as cursor:
            cursor.execute("SELECT count(DISTINCT pid) FROM pg_locks WHERE NOT granted")
            return cursor.fetchone()[0] >= count

    wait_for(blocked, f"{count} blocked connections", 60)


def lock_table(model):
    """Lock a table until this transaction ends, so that a request that writes to it stops in the middle of its
    work.
    """
    with connection.cursor() as cursor:
        cursor.execute(f"LOCK TABLE {model._meta.db_table} IN SHARE MODE")


def at_once(project, *requests):
    """Run the requests at the same time. They queue for the project's lock in this order before any may go on."""
    with ThreadPoolExecutor(len(requests)) as pool, transaction.atomic():
        Project.objects.select_for_update().get(pk=project.pk)
        replies = []
        for request in requests:
            replies.append(pool.submit(request))
            wait_until_blocked(len(replies))
    return [reply.result() for reply in replies]

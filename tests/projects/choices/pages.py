"""Read a choice's surroundings from its page."""

import html
import re

from tests.coursework import client_of, step_url


def url_of(project, key):
    return step_url(project, project.worksheet.step_of[key].key)


def page_of(project, key, **query):
    return client_of(project.authors.first()).get(url_of(project, key), query).text


def plain(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


def listed(markup, name, key):
    """The lines of a choice's grounds or consequences."""
    block = re.search(rf'id="{name}-{re.escape(key)}"[^>]*>(.*?)</div>', markup, re.S)[1]
    return [plain(each) for each in re.findall(r"<li.*?</li>", block, re.S)]


def marks_in(markup):
    """The outcome and the words of each row that has a mark, by its name."""
    rows = re.findall(
        r'<tr.*?value="([^"]+)".*?<td class="trial">(.*?)</td>', markup.partition("<tbody>")[2], re.S
    )
    return {name: (re.search(r'class="([\w-]+)"', mark)[1], plain(mark)) for name, mark in rows if mark}

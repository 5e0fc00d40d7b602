"""Tell where a request comes from: its address, and whether a person has used its browser before."""

import secrets
from ipaddress import IPv6Address, ip_address, ip_network

from django.conf import settings
from django.http import HttpRequest
from django.utils.crypto import constant_time_compare, salted_hmac

BROWSER_COOKIE = "known_browser"


def client_address(request: HttpRequest) -> str:
    """Return the client's IP address. Only what our own proxies appended to X-Forwarded-For is trusted."""
    peer: str = request.META.get("REMOTE_ADDR", "")
    chain = [*request.headers.get("X-Forwarded-For", "").split(","), peer]
    try:
        address = ip_address(_without_port(chain[-1 - settings.PROXY_COUNT].strip()))
    except (IndexError, ValueError):
        return peer
    if isinstance(address, IPv6Address):
        # One subscriber has a whole /64 to choose from.
        return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False))
    return str(address)


def _without_port(address: str) -> str:
    if address.startswith("["):
        return address[1:].partition("]")[0]
    return address.partition(":")[0] if address.count(":") == 1 else address


def browser_token(user_id: object, nonce: str = "") -> str:
    """Return a cookie value that proves an earlier sign-in without revealing whose it was."""
    nonce = nonce or secrets.token_hex(8)
    return f"{nonce}.{salted_hmac(BROWSER_COOKIE, f'{user_id}.{nonce}', algorithm='sha256').hexdigest()}"


def known_browser(request: HttpRequest, user_id: int) -> str:
    """Return the browser's token if this user was the last to sign in with it, and otherwise ""."""
    token = request.COOKIES.get(BROWSER_COOKIE, "")
    return token if constant_time_compare(token, browser_token(user_id, token.partition(".")[0])) else ""

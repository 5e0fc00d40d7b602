"""Gunicorn's settings in production: `gunicorn --config python:config.gunicorn config.wsgi`."""

import os

bind = os.environ.get("WEB_BIND", "127.0.0.1:8000")
workers = int(os.environ.get("WEB_CONCURRENCY", "4"))
# Each thread keeps one database connection. Only one thread of a process computes at a time, so add processes
# for speed.
threads = 4
worker_class = "operations.web_worker.BalancingWorker"
# A connection that the proxy kept open would tie its requests to one process, however busy that is.
keepalive = 0
# Bad settings stop the server at once, and a killed process is replaced without loading anything.
preload_app = True
control_socket_disable = True
loglevel = "warning"


def when_ready(server: object) -> None:
    # Django is set up only after this file is read.
    from operations.warm_up import warm_up

    warm_up()

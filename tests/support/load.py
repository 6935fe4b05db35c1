"""Many clients at once, and what must be true after them."""

import http.client
import json
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import count
from typing import NamedTuple

from evenhand.ledger.receipts import KeptReceipt
from evenhand.ledger.verify import Verifier

PATIENCE_SECONDS = 120


def until(condition, what):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(0.01)
    return result


def subject(n, **more):
    return {"subject": f"S{n}", "covariates": {"sex": ["female", "male"][n % 3 % 2], "age": 30 + n * 7 % 50}} | more


class Reply(NamedTuple):
    status: int | None
    """None if no whole reply came."""
    body: dict | None = None
    headers: dict | None = None


def begin(server, trial, body, path="allocations", headers=None):
    """Sends a request on a connection of its own, which any worker may take."""
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=PATIENCE_SECONDS)
    headers = {"Authorization": f"Bearer {trial.token}"} | (headers or {})
    connection.request("POST", f"/v1/trials/{trial.trial}/{path}", json.dumps(body), headers)
    return connection


def send(*request, **options):
    try:
        with closing(begin(*request, **options)) as connection:
            response = connection.getresponse()
            reply = Reply(response.status, json.loads(response.read()), dict(response.headers))
    except (ConnectionError, http.client.HTTPException):
        return Reply(None)
    if reply.status >= 500:
        assert (reply.status, reply.body["code"]) == (503, "unavailable"), reply
        assert int(reply.headers["retry-after"]) > 0
    return reply


def send_until_answered(*request, on_failure=None, **options):
    """As the manual tells a client to: the same request again, after a 503 or no reply."""

    def attempt():
        if (reply := send(*request, **options)).status not in (None, 503):
            return reply
        if on_failure:
            on_failure(reply.status)
        time.sleep(0.1)
        return None

    return until(attempt, "an answer")


def at_once(servers, requests):
    """Each is (trial, body) or (trial, body, path). They are shared among the servers and released together."""
    barrier = threading.Barrier(len(requests))

    def client(index):
        barrier.wait()
        return send_until_answered(servers[index % len(servers)], *requests[index])

    with ThreadPoolExecutor(len(requests)) as pool:
        return list(pool.map(client, range(len(requests))))


class Load:
    """Clients that enrol new subjects until the block ends. Each then sees its last subject through."""

    def __init__(self, server, trial, clients=8):
        self.answers, self.failures = [], []
        self._server, self._trial, self._clients = server, trial, clients
        self._numbers, self._over = count(), threading.Event()

    def __enter__(self):
        self._pool = ThreadPoolExecutor(self._clients)
        self._running = [self._pool.submit(self._client) for _ in range(self._clients)]
        return self

    def __exit__(self, *_):
        self._over.set()
        self._pool.shutdown()
        for client in self._running:
            client.result()

    def wait_for_answers(self, more):
        wanted = len(self.answers) + more
        self.wait_until(lambda: len(self.answers) >= wanted, "answers")

    def wait_for_failure(self, status):
        seen = len(self.failures)
        self.wait_until(lambda: status in self.failures[seen:], f"the status {status}")

    def wait_until(self, condition, what):
        until(lambda: condition() or any(client.done() and client.result() for client in self._running), what)

    def _client(self):
        while not self._over.is_set():
            failures = []

            def note(status, own=failures):
                own.append(status)
                self.failures.append(status)

            reply = send_until_answered(self._server, self._trial, subject(next(self._numbers)), on_failure=note)
            # Only an attempt whose reply was lost can have enrolled the subject already.
            assert reply.status in ((200, 201) if failures else (201,)), reply
            self.answers.append(reply.body)


def require_kept(trial, answers):
    """The trial has these allocations and no others, as they were answered and without gaps, and its ledger replays."""
    answers = sorted(answers, key=lambda answer: answer["number"])
    assert [answer["number"] for answer in answers] == list(range(1, len(answers) + 1))
    for answer, stored in zip(answers, trial.pages("allocations"), strict=True):
        assert all(answer.get(key) == stored.get(key) for key in ("number", "subject", "arm", "kit")), (answer, stored)
    trial.require_sound()
    offline = Verifier(receipts=[KeptReceipt(answer) for answer in answers]).run(trial.ledger())
    assert offline["ok"] and offline["allocations"] == len(answers), offline

"""SIGTERM."""

import http.client
import json
import socket
from contextlib import closing

import pytest

from tests.support.load import subject, until
from tests.support.operating import verified
from tests.support.server import Server
from tests.support.trials import OPEN


def is_listening(server):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", server.port)) == 0


@pytest.mark.parametrize(("kind", "workers"), [("sqlite", 1), ("postgresql", 2)])
def test_a_request_under_way_is_answered_and_then_the_server_exits_with_0(install, kind, workers):
    with Server(install(kind), workers) as server:
        trial, body = server.admin.register(OPEN), json.dumps(subject(0)).encode()
        until(lambda: len(server.logged("started")) == workers, "every worker")
        with closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
            headers = {"Authorization": f"Bearer {trial.token}", "Content-Length": len(body), "Expect": "100-continue"}
            connection.request("POST", f"/v1/trials/{trial.trial}/allocations", headers=headers)
            assert connection.sock.recv(64, socket.MSG_PEEK).startswith(b"HTTP/1.1 100")
            server.process.terminate()
            until(lambda: server.logged("stopped") or not is_listening(server), "the stop to begin")
            connection.send(body)
            assert connection.getresponse().status == 201
        assert server.process.wait(60) == 0
    assert len(server.logged("stopped")) == workers and '"level": "error"' not in server.log
    assert not list(server.installation.settings.data_dir.glob("*-wal"))
    assert verified(server.installation, trial.trial)["allocations"] == 1

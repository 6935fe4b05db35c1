"""The client commands as real processes, each with the token of an `Api`."""

import csv
import io
import signal
import subprocess
import sys
from functools import partial

from tests.support.server import clean_environment, evenhand


def settings_of(api):
    return {"EVENHAND_URL": api.url, "EVENHAND_TOKEN": api.token}


def run(api, *arguments):
    return evenhand(*arguments, env=settings_of(api), stdin=subprocess.DEVNULL)


def start(api, *arguments):
    command = [sys.executable, "-m", "evenhand", *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    # A test run in the background would pass on its deafness to Ctrl-C.
    hearing = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    return subprocess.Popen(command, env=clean_environment(settings_of(api)), preexec_fn=hearing, **pipes)


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"), newline="")))

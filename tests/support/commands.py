"""The client commands as real processes, each with the token of an `Api`."""

import csv
import io
import subprocess
import sys

from tests.support.server import clean_environment, evenhand


def settings_of(api):
    return {"EVENHAND_URL": api.url, "EVENHAND_TOKEN": api.token}


def run(api, *arguments, **options):
    return evenhand(*arguments, env=settings_of(api), **{"stdin": subprocess.DEVNULL} | options)


def start(api, *arguments, **options):
    command = [sys.executable, "-m", "evenhand", *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen(command, env=clean_environment(settings_of(api)), **pipes | options)


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"), newline="")))

"""The manual's pages, and running their examples as they are printed."""

import os
import re
import subprocess
import sys
from pathlib import Path

from tests.support.server import clean_environment

ROOT = Path(__file__).parents[2]


def page(name):
    return (ROOT / (name if name == "README.md" else f"docs/{name}")).read_text("utf-8")


def blocks(name, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page(name), re.DOTALL | re.MULTILINE)


def execute(folder, settings, *command):
    """With `evenhand` on PATH. Returns all that it printed."""
    env = clean_environment(settings | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"})
    done = subprocess.run(command, env=env, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    assert done.returncode == 0, done.stdout
    return done.stdout


def run_transcript(folder, settings, transcript):
    """Each `$` line must print the lines under it, in which `...` ends a line early, and fail just if they say so."""
    steps = [step.splitlines() for step in re.split(r"(?m)^\$ ", transcript)[1:]]
    output = execute(folder, settings, "sh", "-c", "".join(f"{command}\necho exit $?\n" for command, *_ in steps))
    for (command, *shown), (printed, status) in zip(steps, re.findall(r"(?s)(.*?)exit (\d+)\n", output), strict=True):
        assert int(status) == any(line.startswith("Error") for line in shown), (command, printed)
        assert all(line.removesuffix("...") in printed for line in shown), (command, printed)

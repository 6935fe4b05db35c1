"""The page that asks before a grave step."""

from collections.abc import Callable
from typing import NamedTuple

from fastapi import Response

from evenhand.console.visit import Visit


class Question(NamedTuple):
    title: str
    consequence: str
    button: str
    back: str
    needs_reason: bool = False
    is_final: bool = True


def confirmed(visit: Visit, question: Question, act: Callable[[], object], done: str = "") -> Response:
    """Acts once the question is answered, then goes back and says `done`, unless `act` gives a page of its own."""
    if visit.posted:
        with visit.trying():
            result = act()
            return result if isinstance(result, Response) else visit.go(question.back, done)
    return visit.show("confirm", question=question)

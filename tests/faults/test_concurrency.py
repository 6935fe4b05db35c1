"""32 clients on two instances, one of which has two workers, all on one database."""

from collections import Counter
from contextlib import ExitStack

import pytest

from tests.conftest import DATABASES
from tests.support.api import ok, refused
from tests.support.load import at_once, require_kept, subject, until
from tests.support.server import Server
from tests.support.trials import BLINDED, OPEN, kit_list

CLIENTS = 32
WAITED_TOO_LONG = {"SQLITE_BUSY", "SQLITE_BUSY_RECOVERY", "LockNotAvailable", "TimeoutError", "ConnectionTimeout"}


@pytest.fixture(scope="module", params=DATABASES)
def servers(request, install):
    installation = install(request.param)
    with ExitStack() as stack:
        both = [Server(installation, workers).launch() for workers in (2, 1)]
        for server in both:
            stack.callback(server.stop)
        for server in both:
            server.wait()
        until(lambda: all(len(server.logged("started")) == server.workers for server in both), "every worker")
        yield both


@pytest.fixture
def admin(servers):
    yield servers[0].admin
    # Clients retry after a 503, which would hide a race that only the database's constraints had stopped.
    causes = {line["cause"] for server in servers for line in server.logged("database failure")}
    assert causes <= WAITED_TOO_LONG


def outcomes(replies):
    return Counter(reply.body.get("code", reply.status) for reply in replies)


def new(replies):
    return [reply.body for reply in replies if reply.status == 201]


def test_instances_started_together_on_an_empty_database_show_one_admin_token(servers):
    assert sum(server.log.count("Admin token") for server in servers) == 1


def test_one_subject_sent_by_all_at_once_gets_one_201_and_the_same_body_for_the_rest(servers, admin, rounds):
    trial, answers = admin.register(OPEN), []
    for n in rounds:
        replies = at_once(servers, [(trial, subject(n))] * CLIENTS)
        assert outcomes(replies) == {201: 1, 200: CLIENTS - 1}
        assert all(reply.body == replies[0].body for reply in replies)
        answers += new(replies)
    require_kept(trial, answers)


def test_many_subjects_sent_several_times_at_once_get_one_allocation_each(servers, admin, rounds, chance):
    trial, answers = admin.register(OPEN), []
    for n in rounds:
        bodies = [subject(n * CLIENTS + chance.randrange(CLIENTS)) for _ in range(CLIENTS)]
        replies = at_once(servers, [(trial, body) for body in bodies])
        first = {answer["subject"]: answer for answer in new(replies)}
        assert len(first) == len(new(replies))
        assert [reply.body for reply in replies] == [first[body["subject"]] for body in bodies]
        answers += new(replies)
    require_kept(trial, answers)


def test_one_id_sent_at_once_for_different_patients_enrols_one_of_them(servers, admin):
    trial = admin.register(OPEN)
    replies = at_once(servers, [(trial, subject(n) | {"subject": "same"}) for n in range(CLIENTS)])
    assert outcomes(replies) == {201: 1, "subject_conflict": CLIENTS - 1}
    require_kept(trial, new(replies))


@pytest.mark.parametrize(
    "caps", [{"total": 7}, {"sites": {"01": 3, "02": 4}}, {"levels": {"sex": {"female": 5, "male": 2}}}], ids=min
)
def test_a_cap_holds_when_all_enrol_at_once(servers, admin, caps):
    trial = admin.register(OPEN | {"sites": ["01", "02"], "caps": caps})
    replies = at_once(servers, [(trial, subject(n, site=f"0{n // 2 % 2 + 1}")) for n in range(CLIENTS)])
    assert outcomes(replies) == {201: 7, "cap_reached": CLIENTS - 7}
    require_kept(trial, new(replies))


def test_no_kit_is_given_twice_and_the_reserve_holds_when_all_enrol_at_once(servers, admin):
    trial = admin.register(BLINDED)
    pharmacist, coordinator = trial.role("pharmacist"), trial.role("coordinator")
    ok(pharmacist.post("kits", items=(kits := kit_list(each=8))), 201)
    replies = at_once(servers, [(coordinator, subject(n, site="01")) for n in range(CLIENTS)])
    assert outcomes(replies).keys() == {201, "low_stock"}
    [shelf] = [site["usable"] for site in ok(pharmacist.get("stock"))["sites"] if site["site"] == "01"]
    assert min(shelf.values()) == 1 and sum(shelf.values()) == 16 - len(new(replies))

    # Follow-up kits may use the reserve, so they race for the very last.
    visit = {"purpose": "follow_up", "reason": "visit"}
    later = at_once(servers, [(pharmacist, visit, f"allocations/{n % 7 + 1}/kits") for n in range(CLIENTS)])
    assert outcomes(later).keys() == {201, "low_stock"}
    given = [answer["kit"] for answer in new(replies + later)]
    assert len(set(given)) == len(given)
    arm_of = {kit["kit"]: kit["arm"] for kit in kits}
    for allocation in pharmacist.pages("allocations"):
        assert {arm_of[kit] for kit in [allocation["kit"], *allocation.get("later_kits", [])]} == {allocation["arm"]}
    trial.require_sound()


def test_no_one_is_enrolled_after_a_closing_that_races_with_them(servers, admin):
    trial = admin.register(OPEN)
    requests = [(trial, subject(n)) for n in range(CLIENTS)]
    requests[CLIENTS // 2] = trial, {"status": "closed", "reason": "enough"}, "status"
    replies = at_once(servers, requests)
    assert replies.pop(CLIENTS // 2).status == 200
    assert outcomes(replies).keys() <= {201, "trial_not_open"}
    assert trial.ledger()[-1]["type"] == "closed"
    refused(trial.post("allocations", subject(99)), 409, "trial_not_open")
    require_kept(trial, new(replies))

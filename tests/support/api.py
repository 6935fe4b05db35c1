"""Plain HTTP, as an outside program would send it."""

import json
import secrets

import httpx

# One pool for all: a client of its own for each token would be slow to make and never closed.
_HTTP = httpx.Client(timeout=60, trust_env=False, limits=httpx.Limits(max_connections=200, keepalive_expiry=2))


def ok(response, status=None):
    assert response.status_code == status if status else response.is_success, (response.status_code, response.text)
    return response.json() if response.content else None


def refused(response, status, code=None):
    assert response.status_code == status, (response.status_code, response.text)
    assert response.headers["content-type"] == "application/problem+json"
    assert code in (None, response.json()["code"]), response.text
    return response.json()


def faults(response):
    return {fault["place"]: fault["message"] for fault in refused(response, 422, "invalid")["errors"]}


class Api:
    """A token at a server. With `trial`, a path that does not start with a slash is under that trial."""

    def __init__(self, url, token, trial=None):
        self.url, self.token, self.trial = url, token, trial

    def request(self, method, path, headers=None, **options):
        if not path.startswith("/"):
            path = f"/v1/trials/{self.trial}/{path}".rstrip("/")
        bearer = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        return _HTTP.request(method, self.url + path, headers=bearer | (headers or {}), **options)

    def get(self, path="", **params):
        return self.request("GET", path, params=params)

    def post(self, path, body=None, **fields):
        return self.request("POST", path, json=fields if body is None else body)

    def register(self, design, unique=True):
        """This token, in the new trial. Its ID gets a suffix, so that tests can share a server."""
        id = f"{design['id']}-{secrets.token_hex(4)}" if unique else design["id"]
        ok(self.post("/v1/trials", design | {"id": id}), 201)
        return Api(self.url, self.token, id)

    def role(self, role, *sites):
        body = {"name": f"test {role}", "role": role, "trial": self.trial, "sites": list(sites) or None}
        return Api(self.url, ok(self.post("/v1/tokens", body), 201)["token"], self.trial)

    def enrol(self, subject, site=None, eligibility=None, **covariates):
        body = {"subject": subject, "site": site, "covariates": covariates, "eligibility": eligibility or {}}
        return self.post("allocations", body)

    def act(self, path, **fields):
        return self.post(path, {"reason": "for the test"} | fields)

    def amend(self, **changes):
        trial = ok(self.get())
        return self.act("amendments", design=trial["design"] | changes, replaces=trial["version"])

    def pages(self, path, **params):
        items = []
        while True:
            page = ok(self.get(path, **{"limit": 1000} | params))
            items += page["items"]
            if page["next"] is None:
                return items
            params["cursor"] = page["next"]

    def ledger(self, **params):
        response = self.get("audit", **params)
        assert response.status_code == 200, response.text
        return [json.loads(line) for line in response.content.splitlines()]

    def require_sound(self):
        result = ok(self.get("verification"))
        assert result["ok"], result
        return result

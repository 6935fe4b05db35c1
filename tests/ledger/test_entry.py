import hashlib

import rfc8785
from hypothesis import example, given
from hypothesis import strategies as st

from evenhand.ledger.entry import digest

SCALARS = st.none() | st.booleans() | st.integers(-(2**53) + 1, 2**53 - 1) | st.text()
VALUES = st.recursive(SCALARS, lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner), max_leaves=12)


@given(VALUES)
@example({"\U0001f600": 1, "\ufb33": 2})
@example({"controls": "".join(map(chr, range(0x100))) + "\u2028"})
def test_a_digest_is_of_the_rfc_8785_form(value):
    assert digest(value) == hashlib.sha256(rfc8785.dumps(value)).hexdigest()

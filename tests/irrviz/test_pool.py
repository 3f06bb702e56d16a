from types import SimpleNamespace

import pytest

from irrviz.service import pool


@pytest.mark.parametrize(("others", "rest"), [(0, 0), (0.01, 0.03), (5, pool.SLICE)])
def test_long_work_rests_only_for_others_and_never_for_long(monkeypatch, others, rest):
    rests = []
    clock = SimpleNamespace(process_time=lambda: 7.0, thread_time=lambda: 2.0, sleep=rests.append)
    monkeypatch.setattr(pool, "time", clock)
    with pool.giving_way():
        clock.process_time, clock.thread_time = lambda: 8.0 + others, lambda: 3.0
    assert rests == [pytest.approx(rest)]

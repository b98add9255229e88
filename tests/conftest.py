import pytest
from harness import write_study
from hypothesis import settings
from tiny_study import MAPPING, RAW, SPEC

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.register_profile("long", deadline=None, database=None, max_examples=3000)  # --hypothesis-profile long
settings.load_profile("seeded")


@pytest.fixture
def study(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    return write_study(tmp_path, SPEC, MAPPING, {"dm.csv": RAW}, "data_date: 2022-02-03\n")

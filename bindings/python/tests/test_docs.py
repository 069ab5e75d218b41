import pytest

from support import PACKAGE, REPOSITORY, examples, promised_output

PAGES = [PACKAGE / "README.md", REPOSITORY / "docs/python.md", REPOSITORY / "docs/dask.md"]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_print_what_they_say(page, capsys):
    assert examples(page)
    names = {}
    for example in examples(page):
        exec(example, names)
        assert capsys.readouterr().out.splitlines() == promised_output(example)

"""A message keeps the options that it names, and users' own text is never taken for one."""

import ast
import pickle
import re

from tests.support.workbooks import ROOT
from wastesheets.core.errors import InputError, Message, message_of, option
from wastesheets.render.page_words import PAGE_WORDS, for_the_page

FOR_THE_TERMINAL = re.compile(r"cli/|render/(\w+_text|terminal|tables)\.py")
NO_MESSAGES = {"render/page_words.py", "core/errors.py", "spreadsheet/libreoffice.py"}
# The page has no task that takes these, so it cannot meet the messages that name them.
NOT_ON_THE_PAGE = {"all", "backfill", "cell", "interpolate", "series", "wastesheets extract"}
FLAG_OR_COMMAND = re.compile(r"(?<![\w-])--[a-z]{2}|wastesheets [a-z]|`(extract|fill|audit|new)\b")


def test_the_page_names_its_field_where_the_command_line_names_its_option():
    error = InputError(Message("a --year b.xlsx has two years. Give ", option("year"), "."))
    assert str(error) == "a --year b.xlsx has two years. Give --year."
    from_a_worker = pickle.loads(pickle.dumps(message_of(error)))
    assert for_the_page(from_a_worker) == "a --year b.xlsx has two years. Give “Year”."


def page_modules():
    for path in sorted((ROOT / "engine").rglob("*.py")):
        name = path.relative_to(ROOT / "engine").as_posix()
        if not FOR_THE_TERMINAL.match(name) and name not in NO_MESSAGES:
            yield name, ast.parse(path.read_bytes())


def kind_of(node):
    name = isinstance(node, ast.Call) and getattr(node.func, "id", "")
    return name if name in ("Mention", "option", "command") else ""


def texts_in(node):
    """Every text but docstrings and mentions."""
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif not (kind_of(node) or is_docstring):
        yield from (text for child in ast.iter_child_nodes(node) for text in texts_in(child))


def test_a_command_or_flag_is_named_only_in_a_mention_for_which_the_page_has_words():
    plain, mentioned = [], set()
    for name, tree in page_modules():
        plain += [(name, text) for text in texts_in(tree) if FLAG_OR_COMMAND.search(text)]
        for node in filter(kind_of, ast.walk(tree)):
            if isinstance(first := node.args[0], ast.Constant):
                mentioned.add("wastesheets " * (kind_of(node) == "command") + first.value)
    assert plain == []
    assert mentioned - set(PAGE_WORDS) == NOT_ON_THE_PAGE


def test_no_declared_text_names_a_command_or_flag():
    files = [*(ROOT / "worksheets").rglob("*.yaml"), ROOT / "engine/audit/rules/rules.csv"]
    lines = [line for file in files for line in file.read_text("utf-8").splitlines()]
    assert [x for x in lines if FLAG_OR_COMMAND.search(x) and not x.lstrip().startswith("#")] == []

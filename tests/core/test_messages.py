"""A message keeps the options that it names, and users' own text is never taken for one."""

import pickle

from wastesheets.core.errors import InputError, Message, message_of, option
from wastesheets.render.page_words import for_the_page


def test_the_page_names_its_field_where_the_command_line_names_its_option():
    error = InputError(Message("a --year b.xlsx has two years. Give ", option("year"), "."))
    assert str(error) == "a --year b.xlsx has two years. Give --year."
    from_a_worker = pickle.loads(pickle.dumps(message_of(error)))
    assert for_the_page(from_a_worker) == "a --year b.xlsx has two years. Give “Year”."

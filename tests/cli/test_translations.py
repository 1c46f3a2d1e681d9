"""The Russian is in the catalogue, and the lint finds what is wrong with it."""
import re

import pytest
import translations
from harness import ROOT

pytestmark = pytest.mark.unsanitized


def test_no_text_in_the_code_has_a_russian_word():
    for path in [*ROOT.glob("lib/**/*.[ch]"), *ROOT.glob("cmd/**/*.[ch]")]:
        # The standard's symbols have two Cyrillic letters at most, and L"…" is an alphabet.
        assert not re.findall(r"[А-я]{3}", re.sub(r'L"[^"]*"', "", path.read_text("utf-8"))), path


def test_the_lint_names_what_is_missing_mismatched_or_left_over(tmp_path):
    (tmp_path / "a.c").write_text('N_("good {a}"); N_("new"); N_("{0.1} t"); N_("line %d"); PLURAL("{0.0} ship", "{0.0} ships");')
    (tmp_path / "a.po").write_text("".join(f'msgid "{original}"\nmsgstr "{translation}"\n\n' for original, translation in
                                           [("good {a}", "{a} x"), ("{0.1} t", "{1.1} x"), ("line %d", "x %s"), ("old", "x")])
                                   + 'msgid "{0.0} ship"\nmsgid_plural "{0.0} ships"\nmsgstr[0] "{0.0} x"\nmsgstr[1] "{0.0} y"\n')
    assert list(translations.complaints(str(tmp_path / "a.po"), [tmp_path / "a.c"])) == [
        "no translation: 'new'", "other placeholders: '{0.1} t'", "other placeholders: 'line %d'", "no translation: '{0.0} ship'", "not in the code: 'old'"]

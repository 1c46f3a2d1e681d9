"""Usage: translations.py CATALOGUE SOURCE... Names each text of the code that the catalogue lacks, each that the code no
longer has, and each translation whose placeholders are not its original's."""
import re
import subprocess
import sys

import polib

MARKS = ["N_", "NC_:1c,2", "SPELT:1c,2", "PLURAL:1,2", "DEFERRED",
         # These take a format that is translated when it is shown.
         "message_deferred:2", "fault_in_cell:5", "fault_in_row:4", "fault_in_file:4", "error_set:3", "error_from_errno:2", "call_say:2", "terminal_complain"]


def placeholders(text):
    """Placeholders may move about in a sentence, but printf's conversions may not."""
    return sorted(set(re.findall(r"\{[^}]*\}|¤", text))), re.findall(r"%[-0-9.*]*(?:z|ll?)?[sdufgc]", text)


def complaints(catalogue, sources):
    template = subprocess.check_output(["xgettext", "--from-code=UTF-8", "--no-location", "--force-po", "-o-", "-k", *(f"-k{mark}" for mark in MARKS), *sources],
                                       encoding="utf-8")
    wanted, given = ({(entry.msgctxt, entry.msgid, entry.msgid_plural): entry for entry in polib.pofile(text)} for text in (template, catalogue))
    for key in [*wanted, *(key for key in given if key not in wanted)]:
        entry = given.get(key)
        forms = [] if entry is None or entry.fuzzy else [entry.msgstr_plural.get(n) for n in range(3)] if entry.msgid_plural else [entry.msgstr]
        if key not in wanted:
            yield f"not in the code: {key[1]!r}"
        elif entry is None and re.fullmatch(r"(%[sd]|[: ])+", key[1]):
            continue
        elif not forms or not all(forms):
            yield f"no translation: {key[1]!r}"
        elif any(placeholders(form) != placeholders(key[1]) for form in forms):
            yield f"other placeholders: {key[1]!r}"


if __name__ == "__main__":
    sys.exit("\n".join(f"{sys.argv[1]}: {complaint}" for complaint in complaints(sys.argv[1], sys.argv[2:])) or 0)

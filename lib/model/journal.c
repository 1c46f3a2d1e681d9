#include "model/journal.h"

#include "base/text.h"

#include <inttypes.h>
#include <time.h>

static const Phrase ACTIONS[] = {
    NC_("action", "registry"), NC_("action", "import"),  NC_("action", "reread"),
    NC_("action", "withdraw"), NC_("action", "accept"),  NC_("action", "close"),
    NC_("action", "reopen"),   NC_("action", "rename"),  NC_("action", "copy"),
    NC_("action", "upgrade"),  NC_("action", "confirm"), NC_("action", "strike"),
    NC_("action", "issue"),    NC_("action", "unknown")};

Phrase action_name(Action action)
{
    return ACTIONS[action];
}

const char *action_key(Action action)
{
    return phrase_in(ACTIONS[action], ENGLISH);
}

Action action_from_key(const char *key)
{
    Action action = 0;
    while (action < ACTION_UNKNOWN && !text_is(action_key(action), key))
        action++;
    return action;
}

Time journal_time(const JournalRecord *record)
{
    struct tm time = {0};
    return strptime(record->time, "%Y-%m-%dT%H:%M:%SZ", &time) == NULL ? 0 : timegm(&time);
}

/* Each field goes in as LENGTH:TEXT, so that no text can pass for a boundary. */
Digest journal_link(const JournalRecord *record, const Digest *previous)
{
    Arena arena = {0};
    const char *const fields[] = {
        previous->hex,
        arena_format(&arena, "%" PRId64, record->number),
        arena_format(&arena, "%" PRId64, record->batch),
        record->time,
        record->user,
        action_key(record->action),
        record->subject,
        record->sha256.hex,
        arena_format(&arena, "%" PRId64, record->modified_ns),
        record->layout,
        record->skip_bad_rows ? "1" : "0",
        record->detail,
    };
    Buffer text = {0};
    for (size_t i = 0; i < COUNT(fields); i++)
        buffer_format(&text, "%zu:%s\n", strlen(fields[i]), fields[i]);
    Digest link = digest_of(text.bytes, text.length);
    buffer_free(&text);
    arena_free(&arena);
    return link;
}

bool journal_mark_parse(char **text, JournalMark *mark)
{
    const size_t length = sizeof mark->link.hex - 1;
    *mark = (JournalMark){.record = strtoll(*text, text, 10)};
    if (**text != ' ' || strspn(*text + 1, "0123456789abcdef") != length)
        return false;
    memcpy(mark->link.hex, *text + 1, length);
    *text += 1 + length;
    return true;
}

void differences_add(Differences *differences, const char *part, const char *format, ...)
{
    enum { MOST_LISTED = 1000 };
    if (differences->list.count == MOST_LISTED) {
        differences->unlisted++;
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    LIST_ADD(&differences->list,
             (Difference){part, arena_vformat(&differences->arena, format, arguments)});
    va_end(arguments);
}

void differences_add_unproven(Differences *differences, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    LIST_ADD(&differences->unproven, arena_vformat(&differences->arena, format, arguments));
    va_end(arguments);
}

void differences_free(Differences *differences)
{
    LIST_FREE(&differences->list);
    LIST_FREE(&differences->unproven);
    arena_free(&differences->arena);
}

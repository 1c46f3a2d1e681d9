#include "base/message.h"

#include "base/text.h"

#include <errno.h>

enum { MARK_SIZE = sizeof DEFERRED_OPEN - 1, MOST_ARGUMENTS = 12, DEEPEST = 16 };

/* Of the printf conversion at `at`, or 0 if there is none. */
static size_t conversion_length(const char *at)
{
    size_t flags = at[0] == '%' ? strspn(at + 1, "-+#0123456789.*zl") : 0;
    return at[0] == '%' && at[1 + flags] != '\0' && strchr("sdufgcx", at[1 + flags]) != NULL
               ? flags + 2
               : 0;
}

char *message_vdeferred(Arena *arena, const char *format, va_list arguments)
{
    Buffer outer = {0};
    buffer_add_text(&outer, DEFERRED_OPEN);
    for (const char *at = format; *at != '\0'; at++)
        buffer_add(&outer, *at == '%' ? "%%" : at, *at == '%' ? 2 : 1);
    for (const char *at = format; *at != '\0'; at += text_starts(at, "%%") ? 2 : 1) {
        if (conversion_length(at) > 0) {
            buffer_add_text(&outer, DEFERRED_ARGUMENT);
            buffer_add(&outer, at, conversion_length(at));
        }
    }
    buffer_add_text(&outer, DEFERRED_CLOSE);
    char *text = arena_vformat(arena, outer.bytes, arguments);
    buffer_free(&outer);
    return text;
}

char *message_deferred(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = message_vdeferred(arena, format, arguments);
    va_end(arguments);
    return text;
}

char *message_either(Arena *arena, const char *english, const char *russian)
{
    return arena_format(arena,
                        DEFERRED_OPEN DEFERRED_ARGUMENT "%s" DEFERRED_ARGUMENT "%s" DEFERRED_CLOSE,
                        english, russian);
}

const char *message_errno(Arena *arena, int number)
{
    switch (number) {
    case ENOENT:
        return DEFERRED("No such file or directory");
    case EACCES:
        return DEFERRED("Permission denied");
    case ENOSPC:
        return DEFERRED("No space left on device");
    case EDQUOT:
        return DEFERRED("Disk quota exceeded");
    case EROFS:
        return DEFERRED("Read-only file system");
    case EIO:
        return DEFERRED("Input/output error");
    case EBUSY:
        return DEFERRED("Device or resource busy");
    default:
        return arena_text(arena, strerror(number));
    }
}

/* A deferred message whose closing mark is yet to come. */
typedef struct {
    Buffer parts[1 + MOST_ARGUMENTS]; /* its format, then its arguments */
    size_t last;
} OpenMessage;

static void finish(OpenMessage *text, Language language, Buffer *out)
{
    size_t next = 1;
    if (text->parts[0].length == 0) /* by message_either */
        buffer_add_text(out, buffer_text(&text->parts[1 + language]));
    for (const char *at = phrase_in(buffer_text(text->parts), language); *at != '\0';) {
        size_t length = next <= text->last ? conversion_length(at) : 0;
        size_t start = out->length;
        if (length > 0)
            buffer_add_text(out, buffer_text(&text->parts[next++]));
        else
            buffer_add_char(out, *at);
        bool takes_comma = length > 0 && at[length - 1] == 'f' && language == RUSSIAN;
        char *point = takes_comma ? strchr(buffer_text(out) + start, '.') : NULL;
        if (point != NULL)
            *point = ',';
        at += length > 0 ? length : text_starts(at, "%%") ? 2 : 1;
    }
    for (size_t i = 0; i <= text->last; i++)
        buffer_free(&text->parts[i]);
}

/* A text that was cut short is closed at its end. */
const char *message_in(Arena *arena, const char *text, Language language)
{
    if (text == NULL || strstr(text, DEFERRED_OPEN) == NULL)
        return text;
    OpenMessage stack[DEEPEST] = {0};
    size_t depth = 0;
    for (const char *at = text; *at != '\0' || depth > 0;) {
        OpenMessage *top = &stack[depth];
        if (depth > 0 && (*at == '\0' || text_starts(at, DEFERRED_CLOSE))) {
            OpenMessage *outer = &stack[--depth];
            finish(top, language, &outer->parts[outer->last]);
        } else if (depth < DEEPEST - 1 && text_starts(at, DEFERRED_OPEN)) {
            stack[++depth] = (OpenMessage){0};
        } else if (depth > 0 && top->last < MOST_ARGUMENTS && text_starts(at, DEFERRED_ARGUMENT)) {
            top->last++;
        } else {
            buffer_add_char(&top->parts[top->last], *at++);
            continue;
        }
        at += *at == '\0' ? 0 : MARK_SIZE;
    }
    return buffer_finish(stack->parts, arena);
}

#include "model/fault.h"

#include "base/text.h"

enum { LONGEST_QUOTATION = 60 };

static size_t place_of(const Faults *faults, const char *column)
{
    size_t place = 0;
    for (size_t i = 0; i < faults->heading_count && column[0] != '\0'; i++)
        if (faults->headings[i] == column || (place == 0 && text_is(faults->headings[i], column)))
            place = i + 1;
    return place;
}

VPRINTF_LIKE(5)
static void add(Faults *faults, int line, const char *column, const char *found, const char *format,
                va_list arguments)
{
    if (faults->list.count == MOST_FAULTS) {
        faults->unlisted++;
        faults->fatal = true;
        return;
    }
    Arena *arena = &faults->arena;
    LIST_ADD(&faults->list, (Fault){.file = arena_text(arena, faults->file),
                                    .line = line,
                                    .column = text_starts(column, DEFERRED_OPEN)
                                                  ? arena_text(arena, column)
                                                  : text_shorten(arena, column, LONGEST_QUOTATION),
                                    .found = text_shorten(arena, found, LONGEST_QUOTATION),
                                    .message = message_vdeferred(arena, format, arguments),
                                    .place = place_of(faults, column)});
}

bool fault_in_cell(Faults *faults, int line, const char *column, const char *found,
                   const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add(faults, line, column, found, format, arguments);
    va_end(arguments);
    return false;
}

bool fault_in_row(Faults *faults, int line, const char *column, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add(faults, line, column, "", format, arguments);
    va_end(arguments);
    return false;
}

bool fault_in_file(Faults *faults, int line, const char *column, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add(faults, line, column, "", format, arguments);
    va_end(arguments);
    faults->fatal = true;
    return false;
}

void faults_blame_layout(Faults *faults)
{
    if (!faults_none(faults))
        LIST_LAST(&faults->list)->needs_layout = true;
}

void faults_rewind(Faults *faults, size_t count)
{
    faults->list.count = count;
    faults->unlisted = 0;
    faults->fatal &= count > 0;
}

static int by_place(const void *left, const void *right)
{
    const Fault *a = left;
    const Fault *b = right;
    return text_is(a->file, b->file) ? COMPARE(a->line, b->line) : strcmp(a->file, b->file);
}

void faults_sort(Faults *faults)
{
    LIST_SORT(&faults->list, by_place);
}

const char *fault_reason(const Fault *fault, Arena *arena)
{
    const char *reason = fault->found[0] == '\0'
                             ? fault->message
                             : message_deferred(arena, "\"%s\" %s", fault->found, fault->message);
    return line_sheet(fault->line) == 0
               ? reason
               : message_deferred(arena, "%s (on sheet %d)", reason, line_sheet(fault->line));
}

void fault_describe(const Fault *fault, Buffer *out)
{
    buffer_add_text(out, fault->file);
    if (fault->line > 0)
        buffer_format(out, ":%d", line_number(fault->line));
    buffer_add_text(out, ": ");
    if (fault->column[0] != '\0')
        buffer_format(out, "%s: ", fault->column);
    Arena arena = {0};
    buffer_add_text(out, fault_reason(fault, &arena));
    arena_free(&arena);
}

void faults_free(Faults *faults)
{
    LIST_FREE(&faults->list);
    arena_free(&faults->arena);
    *faults = (Faults){0};
}

size_t faults_count_lines(const Faults *faults)
{
    size_t lines = 0;
    EACH (fault, &faults->list)
        lines += fault == faults->list.items || fault[-1].line != fault->line;
    return lines;
}

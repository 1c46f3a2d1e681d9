#include "input/layout_draft.h"

#include "base/text.h"
#include "input/recognise.h"

enum { TALLEST_DRAFTED = 6 };

/* Tried in order; each field but fuel is given to the first column that it suits. */
static const struct {
    LogField field;
    const char *patterns;
} HINTS[] = {
    {LOG_SHIP, SPELT("draft", "*vessel*|ship|ship name|imo*")},
    {LOG_VOYAGE, SPELT("draft", "voy*")},
    {LOG_START, SPELT("draft", "*start*")},
    {LOG_END, SPELT("draft", "end*|*date*time*|*report time*")},
    {LOG_DATE, SPELT("draft", "*date*")},
    {LOG_UNDERWAY, SPELT("draft", "*steam*|*sailing*|*under*way*")},
    {LOG_MILES, SPELT("draft", "*dist*|*miles*")},
    {LOG_CARGO, SPELT("draft", "*cargo*")},
    {LOG_POWER_KW, SPELT("draft", "*power*kw*")},
    {LOG_POWER_PCT, "*engine load*|*mcr*"},
    {LOG_LOAD, SPELT("draft", "*laden*")},
    {LOG_NOTE, SPELT("draft", "*comment*|*remark*")},
};

static bool suits(Arena *arena, const char *patterns, const char *folded)
{
    char *rest =
        arena_format(arena, "%s|%s", phrase_in(patterns, ENGLISH), phrase_in(patterns, RUSSIAN));
    for (const char *pattern = strsep(&rest, "|"); pattern != NULL; pattern = strsep(&rest, "|"))
        if (text_matches(pattern, folded))
            return true;
    return false;
}

static const char *guess_fuel(Arena *arena, const Registry *registry, const char *folded)
{
    if (suits(arena, SPELT("draft", "*rob*|*remain*|*bunker*|*temp*|*price*"), folded))
        return NULL;
    EACH (grade, &registry->grades) {
        char *rest = text_fold(arena, arena_format(arena, "%s|%s", grade->name, grade->aliases));
        for (const char *name = strsep(&rest, "|"); name != NULL; name = strsep(&rest, "|"))
            if (name[0] != '\0' && strstr(folded, name) != NULL)
                return arena_format(arena, "fuel_%s_t", grade->name);
    }
    return NULL;
}

/* "" if nothing suits it. */
static const char *guess_field(Arena *arena, const Registry *registry, const HeaderColumn *column,
                               bool *given)
{
    const char *folded = text_fold(arena, column->name);
    const char *fuel = guess_fuel(arena, registry, folded);
    size_t field =
        column->role == COLUMN_FIELD && !given[column->index] ? column->index : LOG_FIELDS;
    for (size_t i = 0; fuel == NULL && field == LOG_FIELDS && i < COUNT(HINTS); i++)
        if (!given[HINTS[i].field] && suits(arena, HINTS[i].patterns, folded))
            field = HINTS[i].field;
    given[fuel != NULL ? LOG_FUEL : field] = true;
    return fuel != NULL ? fuel : field == LOG_FIELDS ? "" : LOG_SPEC.fields[field].key;
}

static size_t count_cells(const Row *row, bool figures)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++)
        count += row->cells[i].text[0] != '\0' && is_digit(row->cells[i].text[0]) == figures;
    return count;
}

/* The rows of words just above the first row of figures; a title has fewer than three cells. */
static Header guess_header(const PageTop *top, Arena *arena)
{
    const Row *rows = top->rows.items;
    size_t end = 1;
    while (end < top->rows.count &&
           count_cells(&rows[end], true) < 2 + count_cells(&rows[end], false) / 4)
        end++;
    end = end == top->rows.count ? 1 : end;
    size_t first = end - 1;
    while (first > 0 && end - first < TALLEST_DRAFTED && count_cells(&rows[first - 1], false) >= 3)
        first--;
    return header_from_rows(top, first, end - first, arena);
}

static void add_row(Buffer *out, const char *field, const char *column, const char *value,
                    const char *note)
{
    const char *cells[] = {field, column, "", value, note};
    for (size_t i = 0; i < COUNT(cells); i++) {
        /* A leading * matches nothing here, and keeps a spreadsheet from seeing a formula. */
        bool needs_star = cells[i][0] != '\0' && strchr("=+-@", cells[i][0]) != NULL;
        bool needs_quotes = strpbrk(cells[i], ",;\"") != NULL;
        buffer_add_text(out, needs_quotes ? "\"" : "");
        buffer_add_text(out, needs_star ? "*" : "");
        Buffer printable = {0};
        text_add_printable(&printable, cells[i]);
        for (const char *at = buffer_text(&printable); *at != '\0'; at++)
            buffer_add(out, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
        buffer_free(&printable);
        buffer_add_text(out, needs_quotes ? "\"" : "");
        buffer_add_char(out, i + 1 < COUNT(cells) ? ',' : '\n');
    }
}

static const char *column_pattern(const Header *header, size_t at, Arena *arena)
{
    size_t before = 0;
    size_t all = 0;
    for (size_t other = 0; other < header->width; other++) {
        all += text_is(header->columns[other].name, header->columns[at].name);
        before = other == at ? all : before;
    }
    return all == 1 ? header->columns[at].name
                    : arena_format(arena, "%s#%zu", header->columns[at].name, before);
}

static void draft(Source *source, const Registry *registry, Buffer *out)
{
    Arena *arena = &source->arena;
    const PageTop *top = source->pages.items;
    EACH (page, &source->pages)
        top = !page->hidden && page->rows.count > top->rows.count ? page : top;
    Header header = guess_header(top, arena);
    header_recognise(&header, &LOG_SPEC, registry, arena);
    const Row *example = header.first_row + header.row_count < top->rows.count
                             ? &top->rows.items[header.first_row + header.row_count]
                             : &(Row){0};

    buffer_add_text(out, "field,column,when,value,note\n");
    if (source->pages.count > 1)
        add_row(out, "sheet", "", top->name, "");
    if (header.row_count > 1)
        add_row(out, "header_rows", "", arena_format(arena, "%zu", header.row_count), "");
    bool given[LOG_FIELDS + 1] = {0};
    for (size_t at = 0; at < header.width; at++) {
        if (header.columns[at].name[0] == '\0')
            continue;
        const char *field = guess_field(arena, registry, &header.columns[at], given);
        add_row(out, field, column_pattern(&header, at, arena), "",
                arena_format(arena, "%s; first row: %s",
                             field[0] != '\0' ? "guessed" : "not read until it has a field",
                             text_shorten(arena, row_cell(example, at).text, 30)));
    }
    if (!given[LOG_MODE])
        add_row(out, "mode", "", "full",
                "the default: above it, add a rule for each other mode, such as economy");
}

bool layout_draft(const InputFile *file, const Rulebook *rulebook, Buffer *out, Faults *faults)
{
    Source source = {0};
    faults->file = file->path;
    bool opened =
        source_open(&source, file->bytes, &(Vocabulary){rulebook, rulebook_knows}, faults);
    if (opened)
        draft(&source, rulebook->registry, out);
    source_free(&source);
    return opened;
}

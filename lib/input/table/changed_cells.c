#include "input/table/changed_cells.h"

#include "base/digest.h"
#include "base/map.h"
#include "base/text.h"
#include "input/table/source.h"

enum { MOST_CHANGES = 4, MOST_ROWS = 200, MOST_CELLS_IN_ROW = 3, LONGEST_CELL = 30 };

typedef struct Version {
    Arena *arena;
    Source source;
    Map hashes; /* of its rows */
    const struct Version *other;
    LIST(Row) own_rows; /* that the other lacks */
    Row headings;       /* the widest row that comes before any figures */
    bool has_figures;
} Version;

static uint64_t row_hash(const Row *row)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < row->count; i++)
        hash += row->cells[i].text[0] == '\0' ? 0 : hash_text(i, row->cells[i].text);
    return hash;
}

static Row row_copy(Arena *arena, const Row *row)
{
    Cell *cells = arena_new(arena, row->count, sizeof *cells);
    for (size_t i = 0; i < row->count; i++)
        cells[i].text = text_shorten(arena, arena_text(arena, row->cells[i].text), LONGEST_CELL);
    return (Row){row->line, row->count, cells};
}

static bool note_row(void *context, const Row *row)
{
    Version *version = context;
    map_put(&version->hashes, &(uint64_t){row_hash(row)}, sizeof(uint64_t), 0);
    version->has_figures |= row_has_figures(row);
    if (!version->has_figures && row->count > version->headings.count)
        version->headings = row_copy(version->arena, row);
    return true;
}

static bool keep_own_row(void *context, const Row *row)
{
    Version *version = context;
    if (map_get(&version->other->hashes, &(uint64_t){row_hash(row)}, sizeof(uint64_t)) == NOT_FOUND)
        LIST_ADD(&version->own_rows, row_copy(version->arena, row));
    return version->own_rows.count < MOST_ROWS;
}

static void visit_rows(Version *version, RowVisitor *visit, Faults *faults)
{
    EACH (top, &version->source.pages)
        if (!top->hidden)
            source_read(&version->source, top->page, visit, version, faults);
}

static size_t count_differences(const Row *a, const Row *b)
{
    size_t count = 0;
    for (size_t i = 0; i < LARGER(a->count, b->count); i++)
        count += !text_is(row_cell(a, i).text, row_cell(b, i).text);
    return count;
}

static const char *shown(const Row *row, size_t column)
{
    return row_cell(row, column).text[0] == '\0' ? "–" : row_cell(row, column).text;
}

static void add_changes(const Version *after, const Row *old, Map *seen, Texts *changes)
{
    const Row *nearest = NULL;
    size_t least = SMALLER(MOST_CELLS_IN_ROW, old->count / 2) + 1;
    EACH (row, &after->own_rows) {
        size_t count = count_differences(old, row);
        nearest = count < least ? row : nearest;
        least = SMALLER(least, count);
    }
    for (size_t i = 0; nearest != NULL && i < LARGER(old->count, nearest->count); i++) {
        const char *change = arena_format(after->arena, "%s: %s → %s", shown(&after->headings, i),
                                          shown(old, i), shown(nearest, i));
        if (text_is(shown(old, i), shown(nearest, i)) || map_get_text(seen, change) != NOT_FOUND)
            continue;
        map_put_text(seen, change, 0);
        LIST_ADD(changes, change);
    }
}

const char *changed_cells(Spill *before, Spill *after, Arena *arena)
{
    Faults faults = {.file = ""};
    Version versions[2] = {{arena, .other = &versions[1]}, {arena, .other = &versions[0]}};
    Spill *bytes[] = {before, after};
    for (size_t i = 0; i < COUNT(versions); i++)
        if (source_open(&versions[i].source, bytes[i], &(Vocabulary){0}, &faults))
            visit_rows(&versions[i], note_row, &faults);
    for (size_t i = 0; i < COUNT(versions) && faults_none(&faults); i++)
        visit_rows(&versions[i], keep_own_row, &faults);
    Map seen = {0};
    Texts changes = {0};
    EACH (row, &versions[0].own_rows)
        add_changes(&versions[1], row, &seen, &changes);
    Buffer text = {0};
    EACH (change, &changes)
        if (changes.count <= MOST_CHANGES)
            buffer_add_item(&text, "; ", *change);
    for (size_t i = 0; i < COUNT(versions); i++) {
        source_free(&versions[i].source);
        map_free(&versions[i].hashes);
        LIST_FREE(&versions[i].own_rows);
    }
    LIST_FREE(&changes);
    map_free(&seen);
    faults_free(&faults);
    return buffer_finish(&text, arena);
}

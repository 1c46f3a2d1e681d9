#include "input/document/recognise.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/document/survey.h"
#include "input/forms/file_specs.h"

typedef struct {
    Source *source;
    const Rulebook *rulebook;
    const Layout *only_layout;
    Faults *faults;
    Recognition nearest; /* of our own tables, if none fits */
    LayoutFit nearest_layout;
} Search;

bool rulebook_knows(const void *rulebook, const char *word)
{
    const Rulebook *rules = rulebook;
    bool knows = registry_knows(rules->registry, word);
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++)
        knows = knows || spec_knows(file_spec(kind), word);
    Arena arena = {0};
    const char *folded = text_fold(&arena, word);
    EACH (layout, &rules->layouts)
        EACH (row, &layout->rows)
            knows = knows || (row->pattern[0] != '\0' && strstr(row->pattern, folded) != NULL);
    arena_free(&arena);
    return knows;
}

static bool reads_page(const Layout *layout, const PageTop *top, Arena *arena)
{
    if (layout->sheet[0] == '\0' || top->name[0] == '\0')
        return !top->hidden;
    return text_matches(text_fold(arena, layout->sheet), text_fold(arena, top->name));
}

/* By our own headings, as the first kind whose required columns are all there. */
static bool fits_our_own(Search *search, const PageTop *top, Recognition *found)
{
    for (FileKind kind = KIND_LOG; kind < FILE_KIND_COUNT; kind++) {
        *found = (Recognition){
            kind, .header = header_find(top, file_spec(kind),
                                        kind == KIND_LOG ? search->rulebook->registry : NULL,
                                        &search->source->arena)};
        if (found->header.is_complete)
            return true;
        /* A ship's own form may have many of the headings of the office's tables. */
        if (found->header.recognised > search->nearest.header.recognised &&
            (!file_spec(kind)->is_for_office || !text_starts(search->faults->file, "inbox/")))
            search->nearest = *found;
    }
    return false;
}

/* A layout of options alone applies to the workbooks that have its sheet, or when asked for. */
static bool fits_by_options(Search *search, const Layout *layout, const PageTop *top,
                            Recognition *found)
{
    EACH (row, &layout->rows)
        if (row->column[0] != '\0')
            return false;
    bool applies =
        layout == search->only_layout || (layout->sheet[0] != '\0' && top->name[0] != '\0');
    if (!applies)
        return false;
    if (!fits_our_own(search, top, found))
        *found = (Recognition){KIND_LOG,
                               .header = header_find(top, &LOG_SPEC, search->rulebook->registry,
                                                     &search->source->arena)};
    found->layout = layout;
    return found->header.recognised > 0;
}

/* `found->layout` stays NULL if none fits. False for a tie. */
static bool choose_layout(Search *search, const PageTop *top, Recognition *found)
{
    Arena *arena = &search->source->arena;
    LayoutFit best = {0};
    const Layout *tied = NULL;
    Recognition by_options = {0};
    EACH (layout, &search->rulebook->layouts) {
        if ((search->only_layout != NULL && layout != search->only_layout) ||
            !reads_page(layout, top, arena))
            continue;
        if (fits_by_options(search, layout, top, &by_options))
            *found = by_options;
        LayoutFit fit = layout_fit(layout, top, arena);
        if (fit.lacking_count > 0 && fit.lacking_count != SIZE_MAX &&
            (fit.named > search->nearest_layout.named || layout == search->only_layout))
            search->nearest_layout = fit;
        if (fit.lacking_count > 0 || fit.named == 0 || fit.named < best.named)
            continue;
        tied = fit.named == best.named ? best.layout : NULL;
        best = fit;
    }
    if (tied != NULL)
        return fault_in_file(search->faults, header_line(&best.header), "",
                             "the layouts %s and %s fit it equally well: take one out of layouts/, "
                             "or make one name more columns",
                             tied->name, best.layout->name);
    if (best.layout != NULL) {
        *found = (Recognition){KIND_LOG, best.header, best.layout};
        header_recognise(&found->header, &LOG_SPEC, search->rulebook->registry, arena);
    }
    return true;
}

void report_unknown_headings(const TableHeader *header, Faults *faults)
{
    enum { MOST_NAMED = 12, LONGEST_NAMED = 40 };
    Buffer names = {0};
    size_t count = 0;
    for (size_t at = 0; at < header->width; at++) {
        const HeaderColumn *column = &header->columns[at];
        if (column->role == COLUMN_UNKNOWN && column->name[0] != '\0' && count++ <= MOST_NAMED)
            buffer_add_item(&names, "; ",
                            count > MOST_NAMED
                                ? "…"
                                : text_shorten(&faults->arena, column->name, LONGEST_NAMED));
    }
    if (count > 0)
        fault_in_file(faults, header_line(header), "", "these headings are not known: %s",
                      names.bytes);
    buffer_free(&names);
}

static void report_guessed_headings(const Search *search)
{
    Arena *arena = &search->source->arena;
    EACH (top, &search->source->pages) {
        TableHeader header = survey_guess_header(top, arena);
        if (header.row_count > 0 && !top->hidden) {
            header_recognise(&header, &LOG_SPEC, search->rulebook->registry, arena);
            report_unknown_headings(&header, search->faults);
            return;
        }
    }
}

static void say_what_is_missing(Search *search)
{
    Faults *faults = search->faults;
    const LayoutFit *fit = &search->nearest_layout;
    const TableHeader *header = &search->nearest.header;
    const PageTop *first = search->source->pages.items;
    for (FileKind kind = 0; kind < FILE_KIND_COUNT; kind++)
        if (table_report_sideways(first, file_spec(kind), faults))
            return;
    if (fit->layout != NULL &&
        (search->only_layout != NULL ||
         (fit->named >= fit->lacking_count && fit->named >= header->recognised))) {
        fault_in_file(faults, header_line(&fit->header), "",
                      "the nearest layout is %s, but the header lacks %s: was a column renamed?",
                      fit->layout->name, fit->lacking);
    } else if (search->only_layout != NULL) {
        fault_in_file(faults, 1, "", "the layout %s does not fit it: has it the layout's sheet?",
                      search->only_layout->name);
        return;
    } else if (header->recognised >= 3 && search->nearest.kind != KIND_LOG) {
        table_report_missing(header, faults);
        return;
    } else if (header->recognised >= 2 && search->nearest.kind == KIND_LOG) {
        LogMap map;
        log_map_build(&map, *header, NULL, search->rulebook->registry, &search->source->arena,
                      faults);
        log_map_free(&map);
    } else {
        fault_in_file(faults, first->rows.items[0].line, "",
                      "found no header that we know%s, expected a log's (ship, a time, mode, load, "
                      "miles, fuel), a statement's or that of payments",
                      first->rows.count < MOST_ROWS_ABOVE_DATA
                          ? ""
                          : message_deferred(&faults->arena,
                                             " in the first %d rows, which is the limit",
                                             MOST_ROWS_ABOVE_DATA));
    }
    if (search->nearest.kind == KIND_LOG && header->recognised >= 2)
        report_unknown_headings(header, faults);
    else if (fit->layout == NULL || fit->named < fit->lacking_count)
        report_guessed_headings(search);
    faults_blame_layout(faults);
}

static bool has_rows(const TableHeader *header)
{
    return header->first_row + header->row_count < header->top->rows.count;
}

/* A page that a layout asks for by name beats all others. */
static int fitness_for_page(const Recognition *recognition)
{
    bool is_named = recognition->layout != NULL && recognition->layout->sheet[0] != '\0';
    return 1 + has_rows(&recognition->header) + 2 * is_named;
}

/* Our own headings would read what is left of it, and the saving would grow. */
static bool is_form_that_lost_fuel(const Search *search, const PageTop *top, const Recognition *own)
{
    const LayoutFit *fit = &search->nearest_layout;
    return own->kind == KIND_LOG && fit->layout != NULL && fit->header.top == top &&
           fit->lacking_fuels == fit->lacking_count && fit->named > own->header.recognised;
}

static bool fits_page(Search *search, const PageTop *top, Recognition *found)
{
    *found = (Recognition){0};
    return choose_layout(search, top, found) &&
           (found->layout != NULL ||
            (search->only_layout == NULL && !top->hidden && fits_our_own(search, top, found) &&
             !is_form_that_lost_fuel(search, top, found)));
}

bool recognise_page(Source *source, const PageTop *top, const Rulebook *rulebook,
                    const Layout *only_layout, Recognition *found, Faults *faults)
{
    return fits_page(&(Search){source, rulebook, only_layout, .faults = faults}, top, found);
}

static bool is_named_as_summary(const Recognition *found, const Registry *registry)
{
    Arena arena = {0};
    HeadingMeaning sense = sense_of_words(found->header.top->name, &arena);
    bool is_summary =
        sense_mentions(&sense, SPELT("in a sheet's name", "summar*|total*|overview|recap*")) &&
        registry_find_ship(registry, found->header.top->name) == NOT_FOUND;
    arena_free(&arena);
    return is_summary;
}

static void leave_out_summaries(Recognitions *found, const Registry *registry)
{
    size_t summaries = 0;
    EACH (each, found)
        summaries += is_named_as_summary(each, registry);
    if (summaries < found->count)
        LIST_KEEP(found, each, !is_named_as_summary(each, registry));
}

bool recognise_tables(Source *source, const Rulebook *rulebook, const Layout *only_layout,
                      Recognitions *found, Faults *faults)
{
    Search search = {source, rulebook, only_layout, .faults = faults};
    int strongest = 0;
    EACH (top, &source->pages) {
        Recognition here;
        int header = fits_page(&search, top, &here) ? fitness_for_page(&here) : 0;
        if (faults->fatal)
            return false;
        found->count = header > strongest ? 0 : found->count;
        if (header > strongest || (header == strongest && header > 0 && has_rows(&here.header)))
            LIST_ADD(found, here);
        strongest = LARGER(strongest, header);
    }
    if (found->count > 1)
        leave_out_summaries(found, rulebook->registry);
    EACH (each, found)
        if (each->kind != found->items[0].kind)
            return fault_in_file(faults, 1, "",
                                 "found different kinds of table on the sheets \"%s\" and \"%s\", "
                                 "expected one kind: save each as a file of its own, or name the "
                                 "one to read as \"sheet\" in a layout",
                                 found->items[0].header.top->name, each->header.top->name);
    if (found->count == 0)
        say_what_is_missing(&search);
    return found->count > 0;
}

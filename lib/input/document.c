#include "input/document.h"

#include "base/digest.h"
#include "base/files.h"
#include "base/text.h"
#include "input/cell/suggest.h"
#include "input/log/log_rows.h"
#include "input/recognise.h"

static void count_in(Document *document, const Claim *claim, const char *ship, const char *note)
{
    const int64_t place[] = {claim->at,   claim->until, claim->line,
                             claim->turn, claim->form,  (int64_t)claim->content};
    document->digest =
        hash_text(hash_text(hash_bytes(document->digest, place, sizeof place), ship), note);
    document->first = SMALLER(document->first, claim->at);
    document->last = LARGER(document->last, claim->until);
    document->rows++;
}

/* A name such as "Ladoga", "Ladoga.csv" or "Ladoga 2025-03.xlsx". */
static size_t ship_in_name(const Registry *registry, char *name, bool is_file)
{
    char *dot = strrchr(name, '.');
    if (is_file && dot != NULL)
        *dot = '\0';
    size_t ship = registry_find_ship(registry, name);
    for (char *at = name; ship == NOT_FOUND && *at != '\0'; at++) {
        if (strchr(" _-", *at) != NULL && strspn(at + 1, "0123456789") == 4) {
            *at = '\0';
            return registry_find_ship(registry, name);
        }
    }
    return ship;
}

static size_t ship_in_path(Document *document, const Registry *registry, int header_line)
{
    Faults *faults = &document->faults;
    char *rest = arena_text(&document->arena, faults->file);
    size_t found = NOT_FOUND;
    for (char *name = strsep(&rest, "/"); name != NULL; name = strsep(&rest, "/")) {
        size_t ship = ship_in_name(registry, name, rest == NULL);
        if (ship != NOT_FOUND && found != NOT_FOUND && ship != found) {
            fault_in_file(faults, header_line, "ship",
                          "the header has no such column, and the path names both %s and %s, "
                          "expected one ship",
                          registry->ships.items[found].name, registry->ships.items[ship].name);
            return NOT_FOUND;
        }
        found = ship != NOT_FOUND ? ship : found;
    }
    if (found == NOT_FOUND)
        fault_in_file(faults, header_line, "ship",
                      "the header has no such column, expected one, or else a folder or file named "
                      "after a ship of registry/ships.csv");
    return found;
}

/* Blames the later line of each overlapping pair, and strikes it out. */
static void check_overlaps(Document *document, const Entries *entries, Claim *furthest,
                           const char *column)
{
    EACH (entry, entries) {
        const Claim *claim = &entry->claim;
        if (claim->form == FORM_SPAN && furthest->line != 0 && claim->back_to < furthest->until &&
            furthest->back_to < claim->until && !claims_straddle_clock_change(furthest, claim)) {
            const Claim *later = claim->line > furthest->line ? claim : furthest;
            const Claim *earlier = later == claim ? furthest : claim;
            fault_in_row(&document->faults, later->line, column,
                         "found %s to %s, which overlaps line %d (%s to %s), expected entries that "
                         "follow one another",
                         time_text(later->at).text, time_text(later->until).text, earlier->line,
                         time_text(earlier->at).text, time_text(earlier->until).text);
            if (document->faults.unlisted == 0)
                spool_strike(&document->entries, later->line);
            *furthest = *earlier;
        } else if (furthest->line == 0 || claim->until > furthest->until) {
            *furthest = *claim;
        }
    }
}

static void go_through_entries(Document *document, const Registry *registry,
                               const char *time_column)
{
    Spool *spool = &document->entries;
    Entries entries = {0};
    Claim furthest = {0};
    EACH (month, &spool->months) {
        if (month > spool->months.items && month[-1].ship != month->ship)
            furthest.line = 0;
        spool_load(spool, month, NULL, &entries);
        if (time_column != NULL)
            check_overlaps(document, &entries, &furthest, time_column);
        EACH (entry, &entries) {
            entry_seal(entry, registry);
            count_in(document, &entry->claim, registry->ships.items[month->ship].name, entry->note);
        }
    }
    LIST_FREE(&entries);
}

static void forget_rows(Document *document)
{
    document->rows = document->digest = 0;
    document->first = INT64_MAX;
    document->last = INT64_MIN;
}

static const char *list_columns(const Header *header, Arena *arena)
{
    Texts names = {0};
    for (size_t at = 0; at < header->width; at++)
        if (header->columns[at].name[0] != '\0')
            LIST_ADD(&names, header->columns[at].name);
    LIST_SORT(&names, text_order);
    Buffer list = {0};
    EACH (name, &names)
        buffer_format(&list, "%s\n", *name);
    LIST_FREE(&names);
    return buffer_finish(&list, arena);
}

static void read_log(Document *document, Source *source, const Recognition *found,
                     const TableContext *context)
{
    const Registry *registry = context->registry;
    LogMap map;
    bool is_whole = log_map_build(&map, found->header, found->layout, registry, &source->arena,
                                  context->faults);
    size_t ship = feeds_exist(&map.fields[LOG_SHIP])
                      ? NOT_FOUND
                      : ship_in_path(document, registry, header_line(&map.header));
    document->named_ship = ship;
    if (is_whole && faults_none(context->faults)) {
        document->columns = list_columns(&map.header, &document->arena);
        log_read_rows(source, &map, ship, context, &document->entries);
        const Feeds *time = &map.fields[feeds_exist(&map.fields[LOG_START]) ? LOG_START : LOG_END];
        go_through_entries(document, registry,
                           time->columns.count > 0
                               ? map.header.columns[time->columns.items[0].column].name
                               : "start");
        if (document->entries.struck_lines.count > 0) {
            forget_rows(document);
            go_through_entries(document, registry, NULL);
        }
    }
    log_map_free(&map);
}

static int row_order(const void *left, const void *right)
{
    const Claim *a = left;
    const Claim *b = right;
    if (a->subject != b->subject)
        return COMPARE(a->subject, b->subject);
    return a->at != b->at ? COMPARE(a->at, b->at) : COMPARE(a->line, b->line);
}

/* `before` may be NULL. */
static bool is_said_twice(Faults *faults, const Claim *before, const Claim *claim,
                          const char *column, const char *what)
{
    if (before == NULL || before->subject != claim->subject || before->at != claim->at)
        return false;
    fault_in_row(
        faults, claim->line, column,
        "line %d has the same %s, expected one row for each: keep the right one, or add them up",
        before->line, what);
    return true;
}

static void read_statements(Document *document, Source *source, const Header *header,
                            const TableContext *context)
{
    Records records = {0};
    table_read_body(source, header, context, &records);
    Statements read = {records.items, records.count, records.capacity};
    EACH (statement, &read) {
        statement->claim.line = records.lines.items[statement - read.items];
        statement_seal(statement);
    }
    LIST_SORT(&read, row_order);
    EACH (statement, &read) {
        if (is_said_twice(context->faults, statement > read.items ? &statement[-1].claim : NULL,
                          &statement->claim, "month", "ship and month"))
            continue;
        LIST_ADD(&document->statements, *statement);
        count_in(document, &statement->claim, context->registry->ships.items[statement->ship].name,
                 "");
    }
    LIST_FREE(&read);
    LIST_FREE(&records.lines);
}

static bool respell_payee(Payment *payment, const TableContext *context)
{
    const Registry *registry = context->registry;
    int line = payment->claim.line;
    size_t ship = registry_find_ship(registry, payment->ship);
    const char *group =
        payment->group[0] == '\0' ? "" : registry_find_group(registry, payment->group);
    if (payment->ship[0] != '\0' && ship == NOT_FOUND)
        return fault_in_cell(context->faults, line, "ship", payment->ship, "%s",
                             suggest_ship(context->arena, registry, payment->ship));
    if (group == NULL)
        return fault_in_cell(context->faults, line, "group", payment->group, "%s",
                             suggest_group(context->arena, registry, payment->group));
    payment->ship = ship == NOT_FOUND ? "" : registry->ships.items[ship].name;
    payment->group = group;
    return true;
}

static void read_payments(Document *document, Source *source, const Header *header,
                          const TableContext *context)
{
    Records records = {0};
    table_read_body(source, header, context, &records);
    Payments read = {records.items, 0, records.capacity};
    for (size_t i = 0; i < records.count; i++) {
        Payment payment = read.items[i];
        payment.claim.line = records.lines.items[i];
        if (respell_payee(&payment, context)) {
            payment_seal(&payment);
            read.items[read.count++] = payment;
        }
    }
    LIST_SORT(&read, row_order);
    EACH (payment, &read) {
        if (is_said_twice(context->faults, payment > read.items ? &payment[-1].claim : NULL,
                          &payment->claim, "position", "period, position, ship and group"))
            continue;
        LIST_ADD(&document->payments, *payment);
        count_in(document, &payment->claim, payment->ship, payment->position);
    }
    LIST_FREE(&read);
    LIST_FREE(&records.lines);
}

static void note_skipped_rows(Document *document)
{
    int last_line = -1;
    EACH (fault, &document->faults.list) {
        if (fault->line != last_line)
            findings_add_row(&document->findings,
                             (Finding){FINDING_ROW_SKIPPED, NO_MONTH, NO_SHIP, fault->file,
                                       fault->line, .text = fault_reason(fault, &document->arena),
                                       .other_text = fault->column},
                             fault->line == last_line + 1);
        last_line = fault->line;
    }
}

static void read_table(Document *document, Source *source, const ReadOptions *options)
{
    Faults *faults = &document->faults;
    const Layout *only_layout = options->layout[0] == '\0'
                                    ? NULL
                                    : layout_named(&options->rulebook->layouts, options->layout);
    if (options->layout[0] != '\0' && only_layout == NULL) {
        fault_in_file(faults, 0, "", "there is no layout %s in layouts/", options->layout);
        return;
    }
    Recognition found;
    document->recognised = recognise_table(source, options->rulebook, only_layout, &found, faults);
    if (!document->recognised)
        return;
    document->kind = found.kind;
    document->layout = found.layout == NULL ? "" : arena_text(&document->arena, found.layout->name);
    TableContext context = {options->rulebook->registry, &document->arena, faults,
                            &document->findings, &document->error};
    if (found.kind == KIND_LOG)
        read_log(document, source, &found, &context);
    else if (found.kind == KIND_STATEMENTS)
        read_statements(document, source, &found.header, &context);
    else
        read_payments(document, source, &found.header, &context);
}

void document_read(Document *document, const InputFile *file, const ReadOptions *options)
{
    Faults *faults = &document->faults;
    faults->file = arena_text(&document->arena, file->path);
    document->layout = document->columns = "";
    document->named_ship = NOT_FOUND;
    forget_rows(document);
    Source source = {0};
    if (source_open(&source, file->bytes, &(Vocabulary){options->rulebook, rulebook_knows}, faults))
        read_table(document, &source, options);
    faults_sort(faults);
    bool can_skip = options->skip_bad_rows && !faults->fatal && document->rows > 0;
    if (can_skip)
        note_skipped_rows(document);
    document->is_sound = error_adopt(&document->error, &file->bytes->error) &&
                         source_check(&source, &document->error) &&
                         error_adopt(&document->error, &document->entries.overflow.error) &&
                         (faults_none(faults) || can_skip);
    source_free(&source);
}

void document_free(Document *document)
{
    spool_free(&document->entries);
    LIST_FREE(&document->statements);
    LIST_FREE(&document->payments);
    LIST_FREE(&document->findings);
    faults_free(&document->faults);
    arena_free(&document->arena);
    *document = (Document){0};
}

static bool lists_column(Arena *arena, const char *columns, const char *name)
{
    const char *folded = text_fold(arena, name);
    char *rest = arena_text(arena, columns);
    for (const char *other = strsep(&rest, "\n"); other != NULL; other = strsep(&rest, "\n"))
        if (text_is(text_fold(arena, other), folded))
            return true;
    return false;
}

const char *columns_missing_from(Arena *arena, const char *columns, const char *others)
{
    Buffer missing = {0};
    char *rest = text_is(columns, others) ? NULL : arena_text(arena, columns);
    for (const char *name = strsep(&rest, "\n"); name != NULL; name = strsep(&rest, "\n")) {
        Arena scratch = {0};
        if (name[0] != '\0' && !lists_column(&scratch, others, name))
            buffer_add_item(&missing, "; ", name);
        arena_free(&scratch);
    }
    return buffer_finish(&missing, arena);
}

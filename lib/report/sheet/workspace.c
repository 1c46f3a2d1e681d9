/* Reports about the workspace itself: its status, an import, the journal and its verification. */
#include "base/text.h"
#include "report/finding_texts.h"
#include "report/sheet/reports.h"

static Sheet *new_sheet(Report *report, Phrase title)
{
    return sheet_new(report, title, title, true);
}

/* As data, all the kinds of row share one table; for people, each has its own. */
static Table *table_for(Sheet *sheet, Table *shared, const char *keys, Phrase caption)
{
    if (shared != NULL)
        return shared;
    Table *table = table_new(sheet, "", keys);
    table->caption = report_say(sheet->report, caption);
    return table;
}

static void begin_row(Table *table, const char *kind)
{
    table_row(table, ROW_PLAIN);
    put_text(table, "kind", kind);
}

static void add_ships(Table *table, const Status *status)
{
    EACH (ship, &status->ships) {
        begin_row(table, "ship");
        put_text(table, "ship", ship_name(status->registry, ship->ship));
        put_number(table, "last_entry", ship->has_entries ? (double)ship->last_entry : EMPTY);
        put_number(table, "last_statement",
                   ship->last_statement == NO_MONTH ? EMPTY : ship->last_statement);
        put_text(table, "file", ship->file);
        if (!ship->has_entries && ship->last_statement == NO_MONTH)
            put_word(table, "state",
                     status->refusals.count > 0 && !report_is_data(table->sheet->report)
                         ? N_("nothing taken; see the refused files")
                         : N_("sent nothing"));
    }
}

static void add_files(Sheet *sheet, Table *shared, const Status *status)
{
    Table *table = table_for(sheet, shared, "file line count detail", N_("Refused files"));
    table_head(table, "count", N_("Faults"));
    EACH (refusal, &status->refusals) {
        begin_row(table, "refused");
        put_place(table, refusal->path, refusal->line, 0);
        put_number(table, "count", (double)refusal->fault_count);
        put_message(table, "detail", refusal->cause);
    }
    table = table_for(sheet, shared, "file", N_("New or changed since the last import"));
    EACH (path, &status->waiting) {
        begin_row(table, "waiting");
        put_text(table, "file", *path);
    }
}

void report_status(Report *report, const Status *status)
{
    Sheet *sheet = new_sheet(report, N_("Status"));
    Table *shared = report_is_data(report)
                        ? table_new(sheet, "status",
                                    "kind ship last_entry last_statement state file line count "
                                    "month record link time detail")
                        : NULL;
    add_ships(table_for(sheet, shared, "ship last_entry last_statement file state",
                        NC_("workspace", "Ships")),
              status);
    add_files(sheet, shared, status);
    Table *table = table_for(sheet, shared, "month record link", N_("Closed months"));
    EACH (closing, &status->closings) {
        begin_row(table, "closed");
        put_number(table, "month", closing->month);
        put_number(table, "record", (double)closing->finished_by);
        put_text(table, "link", closing->link.hex);
    }
    Placeholders values = {{(double)status->records},
                           {status->last_run, status->outcome, status->head.hex}};
    sheet_note(sheet, report_fill(report,
                                  status->last_run[0] == '\0'
                                      ? N_("No run yet: start one with \"slowsteam run\".")
                                      : N_("Last run: {a}: {b}."),
                                  &values));
    if (status->records > 0)
        sheet_note(sheet, report_fill(report,
                                      PLURAL("Journal: {0.0} record, head {c}",
                                             "Journal: {0.0} records, head {c}"),
                                      &values));
    if (shared != NULL) {
        begin_row(shared, "last_run");
        put_text(shared, "time", status->last_run);
        put_message(shared, "detail", status->outcome);
        put_number(shared, "record", (double)status->records);
        put_text(shared, "link", status->head.hex);
    }
}

static void add_outcomes(Table *table, const ImportOutcome *outcome)
{
    static const Phrase results[] = {
        [FILE_IMPORTED] = N_("imported"),
        [FILE_REREAD] = N_("read again"),
        [FILE_KEPT_AS_READ] = N_("kept as read: no layout fits it now"),
        [FILE_REFUSED] = N_("refused"),
        [FILE_WAITS] = N_("still being written: waits"),
        [FILE_WITHDRAWN] = N_("withdrawn"),
        [FILE_RENAMED] = N_("renamed"),
        [FILE_COPY] = N_("a copy of a stored file"),
        [FILE_RESTORED] = N_("an earlier version: left out"),
        [FILE_REGISTRY] = N_("registry changed"),
    };
    EACH (file, &outcome->files) {
        begin_row(table, "file");
        put_text(table, "file", file->path);
        put_word(table, "result", results[file->result]);
        if (file->result != FILE_IMPORTED)
            continue;
        put_number(table, "rows", (double)file->rows);
        put_number(table, "added", (double)file->added);
        put_number(table, "replaced", (double)file->replaced);
        put_number(table, "unchanged", (double)(file->rows - SMALLER(file->rows, file->added)));
        put_number(table, "skipped",
                   file->skipped > 0 || report_is_data(table->sheet->report) ? (double)file->skipped
                                                                             : EMPTY);
    }
}

static void add_movements(Table *table, const Registry *registry, const Movements *movements)
{
    EACH (movement, movements) {
        begin_row(table, "month");
        put_text(table, "ship", ship_name(registry, movement->ship));
        put_number(table, "month", movement->month);
        put_number(table, "before_t", movement->before_t);
        put_number(table, "after_t", movement->after_t);
        put_number(table, "change_t",
                   figure_or(movement->after_t, 0) - figure_or(movement->before_t, 0));
        put_number(table, "change_money",
                   figure_sum(movement->after_money, -movement->before_money));
        if (movement->is_closed)
            put_word(table, "state", N_("closed: moves only if reopened"));
    }
}

void report_import(Report *report, const Registry *registry, const ImportOutcome *outcome,
                   bool with_movements)
{
    Sheet *sheet = new_sheet(report, "");
    Table *shared = report_is_data(report)
                        ? table_new(sheet, "import",
                                    "kind file result rows added replaced unchanged skipped ship "
                                    "month before_t after_t change_t change_money state")
                        : NULL;
    add_outcomes(shared != NULL ? shared
                                : table_new(sheet, "files",
                                            "file result rows added replaced unchanged skipped"),
                 outcome);
    if (with_movements || shared != NULL)
        add_movements(table_for(sheet, shared,
                                "ship month before_t after_t change_t change_money state",
                                N_("How the months' savings move")),
                      registry, &outcome->movements);
    EACH (note, &outcome->notes)
        sheet_note(sheet, finding_with_place(report, note));
}

/* The chain has its details in English, whatever the workspace's language. */
static const char *detail_of(Report *report, const JournalRecord *record)
{
    static const Phrase words[] = {NC_("journal", "removed"),
                                   NC_("journal", "ships "),
                                   NC_("journal", ", saving_t "),
                                   NC_("journal", ", saving_money "),
                                   NC_("journal", "none"),
                                   NC_("journal", ", held ship-months accepted "),
                                   NC_("journal", ", sent nothing: "),
                                   NC_("journal", ", frozen "),
                                   NC_("journal", "from format "),
                                   NC_("journal", ", closed ship-months not recomputed ")};
    if (report_is_data(report) ||
        (record->action != ACTION_CLOSE && record->action != ACTION_REGISTRY &&
         record->action != ACTION_UPGRADE))
        return record->detail;
    Buffer text = {0};
    for (const char *at = record->detail; *at != '\0';) {
        size_t word = 0;
        while (word < COUNT(words) && !text_starts(at, phrase_in(words[word], ENGLISH)))
            word++;
        if (word < COUNT(words))
            buffer_add_text(&text, report_say(report, words[word]));
        else
            buffer_add_char(&text, *at);
        at += word < COUNT(words) ? strlen(phrase_in(words[word], ENGLISH)) : 1;
    }
    return buffer_finish(&text, &report->arena);
}

void report_journal(Report *report, const JournalRecords *records)
{
    Table *table = table_new(new_sheet(report, N_("Journal")), "journal",
                             report->format == FORMAT_TEXT
                                 ? "record time user action subject sha256 detail"
                                 : "record time user action subject sha256 link detail");
    table_as_list(table, 1);
    table->is_sortable = true;
    EACH (record, records) {
        table_row(table, ROW_PLAIN);
        put_number(table, "record", (double)record->number);
        put_text(table, "time", record->time);
        put_text(table, "user", record->user);
        put_word(table, "action", action_name(record->action));
        put_text(table, "subject", record->subject);
        put_text(table, "sha256", record->sha256.hex);
        put_text(table, "link", record->link.hex);
        put_text(table, "detail", detail_of(report, record));
    }
}

static void add_difference(Sheet *sheet, Table *table, const char *part, const char *text)
{
    if (table == NULL) {
        sheet_note(sheet,
                   report_fill(sheet->report, "{a}: {b}", &(Placeholders){.texts = {part, text}}));
        return;
    }
    begin_row(table, part);
    put_message(table, "detail", text);
}

void report_differences(Report *report, const Differences *differences)
{
    Sheet *sheet = new_sheet(report, "");
    Table *table = report_is_data(report) ? table_new(sheet, "differences", "kind detail") : NULL;
    EACH (difference, &differences->list)
        add_difference(sheet, table, difference->part, difference->text);
    EACH (text, &differences->unproven)
        add_difference(sheet, table, "not recomputed", *text);
}

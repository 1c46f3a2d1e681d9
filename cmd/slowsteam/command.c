#include "command.h"

#include "process.h"
#include "terminal.h"

#include "base/files.h"
#include "base/text.h"
#include "job/import/waiting.h"
#include "job/planning.h"
#include "job/publish/output_names.h"
#include "job/publish/own_files.h"
#include "job/publish/publish.h"
#include "job/upgrade.h"
#include "job/workspace/rebuilding.h"
#include "report/write.h"

#include <stdio.h>

static const char *const FORMAT_NAMES[] = {"text", "csv", "json", "xlsx"};

/* Text may go to a file of any name, unless that name promises a document of another kind. */
bool call_check_ending(Call *call)
{
    bool is_format_named = call->options[OPTION_FORMAT] != NULL;
    const char *output = call->options[OPTION_OUTPUT];
    const char *ending = output == NULL ? NULL : strrchr(path_name(output), '.');
    if (ending == NULL)
        return true;
    bool is_foreign = text_among(text_fold(&call->arena, ending + 1),
                                 "pdf|xls|xlsm|xlsb|ods|doc|docx|odt|rtf|htm|html|xml|dbf");
    return (!is_foreign &&
            (call->format != FORMAT_XLSX || is_format_named || text_ends(output, ".xlsx"))) ||
           error_set(&call->error, ERROR_USAGE,
                     "-o: a file like %s cannot be written: end its name in .xlsx, .csv, .json or "
                     ".txt",
                     output);
}

bool call_prepare(Call *call, Format usual)
{
    static const char *const endings[] = {".txt", ".csv", ".json", ".xlsx"};
    const char *format = call->options[OPTION_FORMAT];
    const char *output = call->options[OPTION_OUTPUT];
    const char *language = call->options[OPTION_LANGUAGE];
    if (language != NULL && word_find(LANGUAGE_WORDS, language) < 0)
        return error_set(&call->error, ERROR_USAGE,
                         "--lang: \"%s\" is not known, expected en or ru", language);
    if (language != NULL)
        terminal_fix_language((Language)word_find(LANGUAGE_WORDS, language));
    if (output != NULL && text_is(path_name(output), STORE_NAME))
        return error_set(&call->error, ERROR_USAGE, "-o: %s is the name of a store", output);
    call->format = usual;
    bool is_known = format == NULL;
    for (Format each = FORMAT_TEXT; each <= FORMAT_XLSX; each++) {
        if (format != NULL ? text_is(format, FORMAT_NAMES[each])
                           : output != NULL && text_ends(output, endings[each])) {
            call->format = each;
            is_known = true;
        }
    }
    return is_known ||
           error_set(&call->error, ERROR_USAGE,
                     "--format: \"%s\" is not known, expected text, csv, json or xlsx", format);
}

bool call_period(Call *call, const char *text, Period *period)
{
    return period_parse_relative(text, month_of(call->host->now), period) ||
           error_set(&call->error, ERROR_USAGE,
                     "\"%s\" is not a period, expected one like 2025-03, 2025-Q1, 2025-H1 or 2025, "
                     "or this- or last- with month, quarter, half or year",
                     text);
}

bool call_number(Call *call, Option option, double least, double most, double *number)
{
    const char *text = call->options[option];
    if (text == NULL)
        return true;
    if (!planning_parse_number(text, number))
        return error_set(&call->error, ERROR_USAGE,
                         "--%s: \"%s\" is not a number, expected one like 2160 or 12.5",
                         OPTIONS[option].name, text);
    return (*number >= least && *number <= most) ||
           error_set(&call->error, ERROR_USAGE,
                     *number < least ? N_("--%s: %s is out of range, expected at least %.15g")
                                     : N_("--%s: %s is out of range, expected at most %.15g"),
                     OPTIONS[option].name, text, *number < least ? least : most);
}

/* It is told even with -q: it happens once, and someone must read it. */
static bool upgrade(Call *call, bool is_dry)
{
    Workspace *workspace = &call->workspace;
    UpgradeOutcome outcome = {0};
    const Differences *differences = &outcome.differences;
    if (upgrade_store(workspace, &outcome) && !is_dry && workspace_commit(workspace)) {
        store_begin(workspace->store, STORE_WRITE);
        terminal_complain("the store was upgraded; open ship-months whose saving moved: %zu "
                          "(\"slowsteam audit\" shows them)",
                          outcome.moved);
        EACH (difference, &differences->list)
            terminal_complain("%s: %s", difference->part, difference->text);
        EACH (text, &differences->unproven)
            terminal_complain("not recomputed: %s", *text);
    }
    differences_free(&outcome.differences);
    return workspace_is_sound(workspace);
}

bool call_open(Call *call, Purpose purpose)
{
    call->has_workspace = true;
    if (purpose != OPEN_TO_READ && purpose != OPEN_TO_LOOK)
        process_stop_gently();
    bool is_open =
        workspace_open(&call->workspace, call->host, call->folder, purpose, &call->error);
    const char *loss = call->workspace.is_rebuilt
                           ? rebuilding_warning(&call->arena, call->folder, call->host->now_utc)
                           : NULL;
    if (loss != NULL)
        terminal_complain("warning: %s", loss);
    return is_open && (purpose < OPEN_TO_WRITE || store_older_format(call->workspace.store) == 0 ||
                       upgrade(call, purpose == OPEN_TO_TRY));
}

bool call_open_to_read(Call *call)
{
    if (!call_open(call, OPEN_TO_READ))
        return false;
    call_warn_if_behind(call);
    return true;
}

void call_warn_of_unread_payments(const char *files)
{
    if (files != NULL)
        terminal_complain("warning: do not pay yet: the payroll lacks any payments in the refused "
                          "files %s; mend them, and run \"slowsteam run\"",
                          files);
}

bool call_check_payroll(Call *call, const Payroll *payroll)
{
    call_warn_of_unread_payments(payroll->refused.unread);
    if (payroll->refused.skipped != NULL)
        terminal_complain("warning: the payroll lacks the rows that were skipped in %s; mend them, "
                          "and run \"slowsteam run\"",
                          payroll->refused.skipped);
    return payroll->refused.stopped_by == NULL ||
           error_set(
               &call->error, ERROR_REFUSED,
               "the payroll is stopped, since %s was refused: mend it, and run \"slowsteam run\"",
               payroll->refused.stopped_by);
}

void call_warn_if_behind(Call *call)
{
    Texts waiting = {0};
    if (!call->is_quiet && store_older_format(call->workspace.store) != 0)
        terminal_complain(
            "note: these are an earlier release's figures: \"slowsteam run\" upgrades the store");
    if (!call->is_quiet)
        import_list_waiting(&call->workspace, &call->arena, &waiting);
    if (waiting.count > 0)
        terminal_complain("note: %s changed since the last import, and the figures do not have "
                          "that yet: run \"slowsteam run\"",
                          waiting.count > 1
                              ? message_deferred(&call->arena, "%s and %zu more files have",
                                                 waiting.items[0], waiting.count - 1)
                              : message_deferred(&call->arena, "%s has", waiting.items[0]));
    LIST_FREE(&waiting);
}

Language call_language(const Call *call, const Settings *settings)
{
    if (call->options[OPTION_LANGUAGE] != NULL)
        return (Language)word_find(LANGUAGE_WORDS, call->options[OPTION_LANGUAGE]);
    return settings == NULL ? call->workspace.language : settings->language;
}

Report *call_report(const Call *call, const Settings *settings)
{
    return report_new(call->format, call_language(call, settings), settings);
}

bool call_output(Call *call, const void *bytes, size_t length)
{
    const char *path = call->options[OPTION_OUTPUT];
    if (path != NULL && !text_is(path, "-"))
        return files_save(path, bytes, length, &call->error);
    terminal_write(bytes, length);
    return true;
}

static bool save_workbook(Call *call, Report *report, const char *path)
{
    const char *folder = path_folder(&call->arena, path);
    draft_sweep(folder);
    if (!report_write_workbook(report, path, &(bool){false}, &call->error) ||
        !files_flush_folder(folder, &call->error))
        return false;
    call_say(call, "%s", path);
    return true;
}

/* It is recorded last, or a run beside this command might find it missing, and forget it. */
static bool save_own_workbook(Call *call, Report *report, const char *usual_path)
{
    const char *path = workspace_path(&call->workspace, usual_path);
    OwnFiles own = own_files_read(call->folder);
    Error unrecorded = {0};
    bool is_saved = own_files_reserve(&own, usual_path, &call->error) &&
                    files_make_folder(path_folder(&call->arena, path), &call->error) &&
                    save_workbook(call, report, path);
    if (is_saved && !own_files_save(&own, &unrecorded))
        terminal_complain("note: %s will not be kept up to date: %s", path, unrecorded.message);
    own_files_free(&own);
    return is_saved;
}

static bool deliver_workbook(Call *call, Report *report, const char *usual_path)
{
    const char *output = call->options[OPTION_OUTPUT];
    if (output != NULL ? text_is(output, "-") : usual_path == NULL)
        return error_set(&call->error, ERROR_USAGE, "a workbook needs a name: add -o FILE.xlsx");
    return output != NULL ? save_workbook(call, report, output)
                          : save_own_workbook(call, report, usual_path);
}

bool call_deliver(Call *call, Report *report, const char *usual_path)
{
    Buffer text = {0};
    if (report->format != FORMAT_XLSX)
        report_write(report, &text);
    bool delivered = report->format == FORMAT_XLSX
                         ? deliver_workbook(call, report, usual_path)
                         : call_output(call, buffer_text(&text), text.length);
    buffer_free(&text);
    report_free(report);
    return delivered;
}

bool call_inform(Call *call, Report *report)
{
    if (!call->is_quiet || call->options[OPTION_FORMAT] != NULL ||
        call->options[OPTION_OUTPUT] != NULL)
        return call_deliver(call, report, NULL);
    report_free(report);
    return true;
}

const char *call_workbook_path(Call *call, const Books *books, OutputKind kind)
{
    OutputFile output = {.kind = kind,
                         .period = books->period,
                         .ship = books->only_ship,
                         .group = books->only_group,
                         .language = call_language(call, &books->registry->settings)};
    return output_asked_path(&call->arena, books->registry, &output);
}

void call_list_workbooks(Call *call, const Texts *written)
{
    enum { MOST_LISTED = 6 };
    if (written->count > MOST_LISTED)
        call_say(call, "Wrote %zu workbooks in %s", written->count,
                 workspace_path(&call->workspace, "reports"));
    for (size_t i = 0; i < written->count && written->count <= MOST_LISTED; i++)
        call_say(call, "Wrote %s", written->items[i]);
}

bool call_publish(Call *call)
{
    Texts written = {0};
    bool published = publish_outputs(&call->workspace, &written, &(size_t){0});
    call_list_workbooks(call, &written);
    LIST_FREE(&written);
    return published;
}

void call_say(const Call *call, const char *format, ...)
{
    if (call->is_quiet || call->format == FORMAT_CSV || call->format == FORMAT_JSON)
        return;
    va_list arguments;
    va_start(arguments, format);
    terminal_line(stdout, "", format, arguments);
    va_end(arguments);
}

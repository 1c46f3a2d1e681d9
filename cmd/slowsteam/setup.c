/* The commands for a first day: init and layout. */
#include "command.h"
#include "terminal.h"

#include "base/text.h"
#include "job/publish/draft_form.h"
#include "job/setup.h"

static void init(Call *call)
{
    const char *folder = call->operand_count > 0 ? call->operands[0] : call->folder;
    Texts made = {0};
    bool is_ready = setup_workspace(call->host, folder, call_language(call, NULL), &call->arena,
                                    &made, &call->error);
    if (is_ready && made.count == 0) {
        call_say(call, "%s is a workspace already, and nothing was changed.", folder);
    } else if (is_ready) {
        call_say(call, "Made a workspace in %s. Next:", folder);
        call_say(call, "  1. In registry/, fill in series.csv and ships.csv, and check fuels.csv.");
        call_say(call, "  2. In registry/prices.csv, enter last year's price: this year's months "
                       "are valued at it.");
        call_say(call, "  3. Put the ships' logs in inbox/; templates/log.xlsx is a blank one.");
        call_say(call, "  4. Run: slowsteam -C \"%s\" run", folder);
    }
    LIST_FREE(&made);
}

const Command INIT = {
    "init",
    "[DIR]",
    0,
    1,
    WITH(LANGUAGE),
    .run = init,
    .summary = "make a workspace with template tables",
    .details = "Makes a workspace in DIR, with blank tables to fill in. It overwrites nothing.\n"
               "With --lang ru the tables have Russian headings, as a Russian Excel opens them.",
};

static bool save_draft(Call *call, const Drafting *drafting, const Registry *registry)
{
    if (call->format == FORMAT_XLSX) {
        Report *report = call_report(call, &registry->settings);
        draft_form_add(report, drafting, registry);
        return call_deliver(call, report, NULL);
    }
    Buffer csv = {0};
    layout_draft_write_csv(&drafting->draft, &csv);
    bool is_saved = call_output(call, csv.bytes, csv.length);
    buffer_free(&csv);
    return is_saved;
}

static void show_draft(Call *call, const Drafting *drafting, const Registry *registry)
{
    const DraftTrial *trial = &drafting->trial;
    bool is_whole = trial->is_read && faults_none(&drafting->faults);
    if (save_draft(call, drafting, registry) && !call->is_quiet) {
        if (is_whole)
            terminal_complain("by this draft the file has %zu rows: %.1f h under way, %.1f h "
                              "standing, %.1f miles, %s",
                              trial->rows, trial->underway_h, trial->port_h, trial->miles,
                              trial->fuel);
        terminal_complain(
            "%s",
            is_whole
                ? DEFERRED("it is only a guess: check those figures, and the rows marked UNSURE")
                : DEFERRED("the draft cannot read the file yet: mend what is named above"));
    }
}

static void layout(Call *call)
{
    Rulebook rulebook = {0};
    Drafting drafting = {0};
    FoundFile file = folders_resolve(call->folder, call->operands[0], &call->arena);
    bool is_drafted = setup_read_rulebook(call->host, call->folder, &rulebook, &call->error) &&
                      drafting_make(call->host, &rulebook, &file, &drafting, &call->error);
    call->host->show_faults(&drafting.faults);
    if (is_drafted)
        show_draft(call, &drafting, rulebook.registry);
    else
        error_set(&call->error, ERROR_REFUSED, "no layout can be drafted for %s",
                  call->operands[0]);
    drafting_free(&drafting);
    rulebook_free(&rulebook);
}

const Command LAYOUT = {
    "layout",
    "FILE",
    1,
    1,
    WITH(OUTPUT),
    .run = layout,
    .summary = "draft a layout for another system's log",
    .details = "Prints a layout guessed from the header and cells of FILE, with a row for each "
               "column,\nand the hours, miles and fuel that it gives. Save it in layouts/ with -o, "
               "check it, and\nadd the rule for economy, which is never guessed.",
};

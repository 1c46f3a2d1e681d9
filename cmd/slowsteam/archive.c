/* The commands that get things out of the store: verify, journal and export. */
#include "command.h"

#include "base/text.h"
#include "job/archive.h"
#include "job/verify.h"

enum { SHORTEST_HEAD = 16 };

static void verify(Call *call)
{
    const char *head = call->options[OPTION_HEAD] == NULL
                           ? NULL
                           : text_fold(&call->arena, call->options[OPTION_HEAD]);
    if (head != NULL &&
        (strlen(head) < SHORTEST_HEAD || head[strspn(head, "0123456789abcdef")] != '\0'))
        error_set(
            &call->error, ERROR_USAGE,
            "--head: expected at least the first %d characters of a head, which are 0-9 and a-f",
            SHORTEST_HEAD);
    Verification result = {0};
    if (error_is_clear(&call->error) && call_open(call, OPEN_TO_VERIFY) &&
        verify_store(&call->workspace, head, &result)) {
        size_t count = result.differences.list.count + result.differences.unlisted;
        Report *report = call_report(call, NULL);
        report_differences(report, &result.differences);
        call_deliver(call, report, NULL);
        if (count > 0) {
            error_set(&call->error, ERROR_REFUSED,
                      "the store is not what its journal and kept files make it; differences: %zu",
                      count);
        } else {
            call_say(
                call,
                "The store is intact. Journal records: %lld; kept files: %zu; closed months: %zu.",
                (long long)result.records, result.files, result.closed_months);
            if (result.differences.unproven.count > 0)
                call_say(call,
                         "Ship-months that an earlier release worked out otherwise, and that stand "
                         "as it left them: %zu.",
                         result.differences.unproven.count);
            call_say(call, "Head of the journal: %s", result.head.hex);
        }
    }
    differences_free(&result.differences);
}

const Command VERIFY = {
    "verify",
    "",
    0,
    0,
    WITH(FORMAT) | WITH(HEAD),
    .run = verify,
    .summary = "prove that the store is intact",
    .details =
        "Checks the database, the journal's chain and the kept files, then works every month\n"
        "out again from those files, and names whatever differs (exit status 1).",
};

static void journal(Call *call)
{
    JournalRecords records = {0};
    if (call_open(call, OPEN_TO_READ) &&
        archive_journal(&call->workspace, call->operand_count > 0 ? call->operands[0] : NULL,
                        &records) &&
        workspace_commit(&call->workspace)) {
        Report *report = call_report(call, &workspace_registry(&call->workspace)->settings);
        report_journal(report, &records);
        call_deliver(call, report, NULL);
    }
    LIST_FREE(&records);
}

const Command JOURNAL = {
    "journal",
    "[FILE]",
    0,
    1,
    PRINTS_TABLE,
    .run = journal,
    .summary = "who did what to the store, and when",
    .details = "Lists every import, withdrawal, registry change, acceptance, closing and "
               "reopening;\nor only the versions of FILE, from the first.",
};

static void export(Call *call)
{
    char *end = NULL;
    size_t version = call->operand_count > 1 ? strtoul(call->operands[1], &end, 10) : 0;
    if (end != NULL && (*end != '\0' || version == 0 || !is_digit(call->operands[1][0])))
        error_set(&call->error, ERROR_USAGE, "\"%s\" is not a version, expected a number from 1",
                  call->operands[1]);
    Buffer bytes = {0};
    if (error_is_clear(&call->error) && call_open(call, OPEN_TO_VERIFY) &&
        archive_file(&call->workspace, call->operands[0], version, &bytes) &&
        workspace_commit(&call->workspace))
        call_output(call, buffer_text(&bytes), bytes.length);
    buffer_free(&bytes);
}

const Command EXPORT = {
    "export",
    "FILE [VERSION]",
    1,
    2,
    WITH(OUTPUT),
    .run = export,
    .summary = "give back an imported file, byte for byte",
    .details = "Prints a log, statement, registry table or layout exactly as it was "
               "imported.\nVersions count from 1; without one, it gives the latest.",
};

/* A command, and what all commands share. */
#pragma once

#include "options.h"

#include "job/gather/gather.h"
#include "model/output_file.h"
#include "report/sheet/reports.h"

enum { EXIT_DONE = 0, EXIT_REFUSED = 1, EXIT_USAGE = 2, EXIT_FAILED = 3, EXIT_BUSY = 75 };

typedef struct {
    Arena arena;
    const Host *host;
    const char *const *options; /* by Option */
    const char *const *operands;
    size_t operand_count;
    const char *folder;
    bool is_quiet;
    Format format;
    Error error;
    bool found_fault; /* for exit status 1, with no more to say */
    bool has_workspace;
    Workspace workspace; /* closed after the command */
} Call;

typedef struct {
    const char *name; /* two words for a planner */
    const char *operands;
    size_t least_operands;
    size_t most_operands;
    OptionSet options;
    OptionSet required;
    void (*run)(Call *call);
    const char *summary;
    const char *details;
} Command;

#define PRINTS_TABLE (WITH(FORMAT) | WITH(OUTPUT) | WITH(LANGUAGE))

extern const Command INIT, RUN, IMPORT, WITHDRAW, LAYOUT, STATUS, REPORT, FINDINGS, BALANCE, NORMS,
    CII, EXPLAIN, BONUS, PAYROLL, AUDIT, CONFIRM, STRIKE, ACCEPT, CLOSE, REOPEN, VERIFY, JOURNAL,
    EXPORT, BACKUP, RESTORE, ORDERS, PLAN_ARRIVAL, PLAN_MINIMUM, PLAN_MISSED, PLAN_OPTIMUM,
    PLAN_VOYAGE, PLAN_ELECTRIC;

/* Each returns false with the cause in `call->error`. */

/* Checks --format, --lang and -o, and sets `call->format`. */
bool call_prepare(Call *call, Format usual);
/* Refuses an -o whose ending the format does not fit. */
bool call_check_ending(Call *call);
bool call_period(Call *call, const char *text, Period *period);
/* Leaves `number` alone if the option is not given. */
bool call_number(Call *call, Option option, double least, double most, double *number);
bool call_open(Call *call, Purpose purpose);
/* Opens the workspace to read, and warns if the store is behind its folders. */
bool call_open_to_read(Call *call);
/* False if a refused table has stopped it. */
bool call_check_payroll(Call *call, const Payroll *payroll);
/* Even with -q, since CSV and JSON have no place for it. `files` may be NULL. */
void call_warn_of_unread_payments(const char *files);

void call_warn_if_behind(Call *call);

/* By --lang, else by `settings`, which may be NULL. */
Language call_language(const Call *call, const Settings *settings);
Report *call_report(const Call *call, const Settings *settings);
/* Prints or saves the report, and frees it. A workbook goes to `usual_path` unless -o is given. */
bool call_deliver(Call *call, Report *report, const char *usual_path);
/* To -o, or else to standard output. */
bool call_output(Call *call, const void *bytes, size_t length);
/* The same as call_deliver, for a report that -q leaves out unless it was asked for. */
bool call_inform(Call *call, Report *report);
/* Where in the workspace a workbook goes unless -o is given. */
const char *call_workbook_path(Call *call, const Books *books, OutputKind kind);

/* Brings the workbooks up to date after a committed change. */
bool call_publish(Call *call);
void call_list_workbooks(Call *call, const Texts *written);
/* A line on standard output, unless -q is given or a program is reading that. */
void call_say(const Call *call, const char *format, ...) PRINTF_LIKE(2);

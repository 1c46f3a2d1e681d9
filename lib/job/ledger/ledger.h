/* Every change to a store is a journal record and the action that follows from it. The commands
 * write the records; `verify` reads them back and does the same actions in an empty store. */
#pragma once

#include "input/document/document.h"
#include "job/workspace/workspace.h"
#include "model/money_move.h"
#include "model/status.h"
#include "store/parsed_versions.h"
#include "store/results.h"

#define NEVER_STALE INT64_MAX

/* From when a ship must be accounted again. */
typedef struct {
    Time month; /* the start of its earliest stale one */
    Time row;   /* its earliest row that came, went or changed, which may reach further back */
    const char *revised_by; /* a file that has done more than add to its log; or NULL */
} StaleShip;

typedef LIST(StaleShip) StaleShips;

typedef struct {
    size_t added;
    size_t replaced;
} RowCounts;

/* Set `workspace`, and zero the rest. */
typedef struct {
    Workspace *workspace;
    int64_t batch; /* the first record since it was last settled, or 0 */
    Action cause;  /* that record's */
    int64_t first_new_parsed_version;
    StaleShips stale;   /* by ship */
    Staleness by_rules; /* the most that a changed registry table or layout has made stale */
    bool is_touched[FILE_KIND_COUNT];
    ShipMonth accepted;         /* by the batch, if that is its cause */
    LIST(RowCounts) row_counts; /* of the batch's parsed versions, once it is settled */
    Movements movements;        /* all so far */
    Revisions revisions;        /* by the batch, once it is settled */
    Arena revision_texts;
} Ledger;

/* Completes the record, which may leave its texts NULL, and adds it to the journal. */
JournalRecord ledger_write(Ledger *ledger, JournalRecord record);
/* Adds a record that is already complete. */
void ledger_enter(Ledger *ledger, const JournalRecord *record);
/* The ship is accounted again from that month on, when the batch is settled. */
void ledger_make_stale(Ledger *ledger, ShipMonth which);
/* The same from the earliest month that a row at that time can affect. `revised_by` is as in
 * StaleShip. */
void ledger_touch_row(Ledger *ledger, size_t ship, Time at, const char *revised_by);
/* Accounts again what the batch has touched, and ends it. */
bool ledger_settle(Ledger *ledger);
void ledger_free(Ledger *ledger);

/* Makes `next` the workspace's rulebook, and leaves the old one in its place. False, with faults,
 * if stored rows would lose their ship or grade. The caller then sets the workspace's edition. */
bool ledger_adopt(Ledger *ledger, Rulebook *next, Faults *faults);

/* Stores a sound document as the version that the record brings. Returns its parsed version's id.
 */
int64_t ledger_take(Ledger *ledger, const JournalRecord *version, Document *document);
/* The same for an old version parsed again, which keeps its rank. */
void ledger_take_again(Ledger *ledger, const ParsedFacts *old, int64_t record, Document *document);
/* For a version that is in force: puts the file's rows on the lines that it has them on. */
void ledger_take_lines(Ledger *ledger, const ParsedVersion *parsed, Document *document);
void ledger_retire(Ledger *ledger, const ParsedFacts *facts, int64_t record);
/* False if the file has no version in force. */
bool ledger_withdraw(Ledger *ledger, const JournalRecord *record);

/* The action of a renaming or a copy. False if there is no such file. */
bool ledger_name(Ledger *ledger, const JournalRecord *record);
/* Reads a kept version by today's rulebook, into a zeroed document. */
void ledger_read_version(Ledger *ledger, const JournalRecord *version, Document *document);
/* Reads all of a file's versions again, and stores them if any now says something else.
 * `replayed` is the record of that, or NULL to write one. False if nothing changed. */
bool ledger_reread(Ledger *ledger, const char *path, const JournalRecord *replayed,
                   FileResult *result);

/* A subject such as "2025-03 Ladoga" releases that month's holds until the month changes. One
 * that is only a period belongs to the closing after it. */
void ledger_accept(Ledger *ledger, const JournalRecord *record);
/* Confirms or strikes the doubt that the subject ends with. False if there is no such doubt. */
bool ledger_rule(Ledger *ledger, const JournalRecord *record);
void ledger_close(Ledger *ledger, Period period, int64_t record);
void ledger_reopen(Ledger *ledger, Period period, int64_t record);

/* Reads every file again and makes every month stale, whatever seems to have changed. */
void ledger_start_over(Ledger *ledger, const JournalRecord *record);
/* The same under a new release. A version that today's reader refuses keeps
 * its rows, and is marked as unreadable. */
void ledger_upgrade(Ledger *ledger, const JournalRecord *record);

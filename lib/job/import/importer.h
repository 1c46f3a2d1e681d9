/* What the two halves of an import, the registry's and the inbox's, share. */
#pragma once

#include "job/import/import.h"
#include "job/ledger/ledger.h"
#include "job/workspace/folders.h"
#include "store/file_names.h"

typedef struct {
    Workspace *workspace;
    const ImportRequest *request;
    ImportOutcome *outcome;
    Ledger ledger;
    Map refused; /* by path, in this import */
} Importer;

/* False if the registry is refused. */
bool import_registry(Importer *importer);
/* Puts the stored version in place of each pay table that has faults; if that has them too, the
 * table is left out. `refused` are those that were set aside so far. False if other files have
 * faults. */
bool pay_tables_set_aside(Workspace *workspace, RuleFiles *rules, Faults *faults, Texts *refused);
void import_inbox(Importer *importer);

/* Settles the batch, and notes what it has done to the pay of finished months. `edition` is the one
 * that was in force before it. */
void importer_settle(Importer *importer, int64_t edition);
/* After that, for a store that cannot know the order of the batch's files. */
void importer_try_other_order(Importer *importer);

/* The paths whose bytes are not the stored edition's, those that are gone included. */
void rule_files_changed(Workspace *workspace, const RuleFiles *rules, Arena *arena, Texts *paths);

/* Whether an earlier version of the file has come back with its old time, as from a backup. */
bool copy_is_restored(StoredCopy copy, const char *path, FileStamp stamp, VersionFacts latest);
FileOutcome *importer_note(Importer *importer, const char *path, FileResult result);
void importer_withdraw(Importer *importer, const char *path, Digest sha256);
/* `like` is as for refusal_note. */
void importer_refuse(Importer *importer, const Faults *faults, Refusal like);
/* Passes findings on to the outcome, with their texts copied. */
void importer_pass_on(Importer *importer, const Findings *findings);

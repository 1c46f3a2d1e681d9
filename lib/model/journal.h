/* The chained record of all that was done to a store. */
#pragma once

#include "base/digest.h"
#include "base/memory.h"
#include "base/phrase.h"
#include "model/period.h"

typedef enum {
    ACTION_REGISTRY, /* a registry table or a layout changed; no digest if it was removed */
    ACTION_IMPORT,
    ACTION_REREAD, /* a file's kept versions were read again under a changed registry */
    ACTION_WITHDRAW,
    ACTION_ACCEPT,
    ACTION_CLOSE,
    ACTION_REOPEN,
    ACTION_RENAME,  /* the detail is the path that the file had */
    ACTION_COPY,    /* the subject is another name of the file in the detail */
    ACTION_UPGRADE, /* its kept file is a checkpoint of what the earlier release had worked out */
    ACTION_CONFIRM, /* the subject is a month and ship, or a year and series, and a doubt's id */
    ACTION_STRIKE,
    ACTION_ISSUE, /* of the list to pay in the subject, whose rows are its kept file */
    ACTION_UNKNOWN,
} Action;

typedef struct {
    int64_t number;   /* from 1, with no holes */
    int64_t batch;    /* the first record of those that were accounted together */
    const char *time; /* UTC */
    const char *user;
    Action action;
    const char *subject; /* a file or a period */
    Digest sha256;       /* of the file */
    int64_t modified_ns;
    const char *layout; /* "" unless the user chose one */
    bool skip_bad_rows;
    const char *detail;
    Digest link; /* of all the above and the previous record's link */
} JournalRecord;

typedef LIST(JournalRecord) JournalRecords;

Phrase action_name(Action action);
const char *action_key(Action action);
Action action_from_key(const char *key);
/* Its time in seconds; 0 if that cannot be read. */
Time journal_time(const JournalRecord *record);
/* What the record's link must be. The first record follows an empty digest. */
Digest journal_link(const JournalRecord *record, const Digest *previous);

/* A record's link pins the whole journal up to it. */
typedef struct {
    int64_t record;
    Digest link;
} JournalMark;

/* Reads "RECORD LINK", and steps over it. */
bool journal_mark_parse(char **text, JournalMark *mark);

/* In a closing's detail, before the digest of what it froze. Format 1 had none. */
#define FROZEN_MARK ", frozen "

/* One month as it was closed. */
typedef struct {
    Month month;
    int64_t record;      /* 0 if the month is open */
    int64_t edition;     /* the last registry record before it */
    int64_t finished_by; /* `record`, or a later closing that froze the year's price */
    Digest link;         /* of that record */
    int64_t reopened;    /* the record, or 0 */
    double price;        /* last year's */
    /* December also freezes the price of Q4 and the year: see docs/audits.md. */
    bool year_price_frozen;
    double year_price;
    bool has_old_pay_rules; /* it was finished by a release before 1.3.0; set with the books */
} Closing;

typedef LIST(Closing) Closings;

typedef struct {
    const char *part; /* of the store: journal, kept file, entry, result… */
    const char *text;
} Difference;

/* What `verify` found. A zeroed list is empty. */
typedef struct {
    Arena arena;
    LIST(Difference) list;
    size_t unlisted;
    Texts unproven; /* ship-months that an earlier release worked out otherwise */
} Differences;

void differences_add(Differences *differences, const char *part, const char *format, ...)
    PRINTF_LIKE(3);

void differences_add_unproven(Differences *differences, const char *format, ...) PRINTF_LIKE(2);
void differences_free(Differences *differences);

/* The workbooks, pages and blank forms that a run keeps up to date. */
#pragma once

#include "base/phrase.h"
#include "model/finding.h"
#include "model/period.h"

/* job/publish/output_kinds.c describes each. */
typedef enum {
    OUTPUT_WORKBOOK,
    OUTPUT_BONUS,
    OUTPUT_AUDIT,
    OUTPUT_FINDINGS,
    OUTPUT_BALANCE,
    OUTPUT_MISSED,
    OUTPUT_CII,
    OUTPUT_NORMS,
    OUTPUT_APP3,
    OUTPUT_APP4,
    OUTPUT_APP9,
    OUTPUT_STANDARD,
    OUTPUT_PERIOD_PAGE,
    OUTPUT_SHIP_PAGE,
    OUTPUT_LETTER,
    OUTPUT_PAYROLL,
    OUTPUT_PAYROLL_DATA,
    OUTPUT_PAYMENT_LIST,
    OUTPUT_SLIPS,
    OUTPUT_BONUS_ORDER,
    OUTPUT_ORDERS_PAGE,
    OUTPUT_ORDERS,
    OUTPUT_MANUAL,
    OUTPUT_READINGS,
    OUTPUT_BLANK,
    OUTPUT_PENDING,
    OUTPUT_NORMS_DRAFT,
    OUTPUT_LAYOUT_DRAFT,
    OUTPUT_KINDS,
} OutputKind;

#define FRONT_PAGE "reports/index.html"
#define PENDING_LIST "templates/pending.xlsx"
#define NORMS_DRAFT "templates/norms.xlsx"

typedef struct {
    OutputKind kind;
    Period period;
    size_t ship;       /* or NO_SHIP */
    const char *group; /* or NULL */
    size_t blank;      /* which one, of that kind */
    int64_t issued;    /* the record of a list to pay; 0 for a draft */
    Language language;
    bool was_asked_for;       /* by a command, and is kept up only while it is there */
    const char *path;         /* from the workspace; NULL if it could not be written */
    const char *refused_path; /* of the file that a layout is drafted for */
} OutputFile;

/* A zeroed catalogue is empty. */
typedef struct {
    Arena arena;
    LIST(OutputFile) list;
    Map index; /* of those that come by themselves, and are not a group's */
    Map paths;
    LIST(int) years; /* the latest two with accounts, the later first */
} Catalogue;

void catalogue_add(Catalogue *catalogue, OutputFile output);
/* NULL if there is none. */
const OutputFile *catalogue_find(const Catalogue *catalogue, OutputKind kind, Period period,
                                 size_t ship);
bool catalogue_has_path(const Catalogue *catalogue, const char *path);
void catalogue_free(Catalogue *catalogue);

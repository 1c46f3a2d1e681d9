/* The workbooks, pages and blank forms that a run keeps up to date. */
#pragma once

#include "base/phrase.h"
#include "model/finding.h"
#include "model/period.h"

/* job/publish/paper_kinds.c describes each. */
typedef enum {
    PAPER_WORKBOOK,
    PAPER_BONUS,
    PAPER_AUDIT,
    PAPER_FINDINGS,
    PAPER_BALANCE,
    PAPER_MISSED,
    PAPER_CII,
    PAPER_APP3,
    PAPER_APP9,
    PAPER_PERIOD_PAGE,
    PAPER_SHIP_PAGE,
    PAPER_LETTER,
    PAPER_PAYROLL,
    PAPER_PAYROLL_DATA,
    PAPER_PAYMENT_LIST,
    PAPER_SLIPS,
    PAPER_ORDERS_PAGE,
    PAPER_ORDERS,
    PAPER_MANUAL,
    PAPER_READINGS,
    PAPER_BLANK,
    PAPER_PENDING,
    PAPER_LAYOUT_DRAFT,
    PAPER_KINDS,
} PaperKind;

#define PENDING_LIST "templates/pending.xlsx"

typedef struct {
    PaperKind kind;
    Period period;
    size_t ship;       /* or NO_SHIP */
    const char *group; /* or NULL */
    size_t blank;      /* which one, of that kind */
    Language language;
    bool was_asked_for;       /* by a command, and is kept up only while it is there */
    const char *path;         /* from the workspace; NULL if it could not be written */
    const char *refused_path; /* of the file that a layout is drafted for */
} Paper;

/* A zeroed catalogue is empty. */
typedef struct {
    Arena arena;
    LIST(Paper) list;
    Map index;       /* of those that come by themselves, and are not a group's */
    LIST(int) years; /* the latest two with accounts, the later first */
} Catalogue;

void catalogue_add(Catalogue *catalogue, Paper paper);
/* NULL if there is none. */
const Paper *catalogue_find(const Catalogue *catalogue, PaperKind kind, Period period, size_t ship);
void catalogue_free(Catalogue *catalogue);

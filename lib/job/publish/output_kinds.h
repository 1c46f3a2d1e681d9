/* Each kind of output file: where it is kept, what it is made from, and what fills it. */
#pragma once

#include "job/gather/gather.h"
#include "job/gather/worked_month.h"
#include "model/overview.h"
#include "report/report.h"

/* All that one output file is made from. The report points into it, so it lasts until that is
 * written. */
typedef struct {
    Workspace *workspace;
    const Catalogue *catalogue;
    const Overview *overview;
    const Books *books; /* gathered beforehand, if the output file's source says so */
    const OutputFile *output;
    Report *report;
    Explanation own; /* a ship's or an audit's, which no other output file shares */
    Bonuses bonuses;
    Payroll payroll;
    Checks checks;
    Minimums minimums;
    WorkedMonth worked;
} RenderInputs;

/* A change in its source puts an output file out of date. So does any change in the registry. */
typedef enum {
    FROM_BOOKS,        /* its period's, for its ship or group */
    FROM_FLEETS_YEAR,  /* one ship's part of the fleet's books, which all the ships share */
    FROM_PERIOD,       /* its period's months, which it gathers itself */
    FROM_OPEN_MATTERS, /* the doubts, refusals and periods that wait for someone */
    FROM_CLOCK,
    FROM_REFUSED_FILE,
    FROM_REGISTRY_ALONE,
} OutputSource;

typedef enum {
    IN_REPORTS,
    IN_PAYROLL,   /* it names people */
    IN_TEMPLATES, /* a form, which is never written over once someone has filled it in */
} OutputPlace;

typedef struct {
    /* Leaves the report with no sheets if the file is not to be written. */
    void (*fill)(RenderInputs *inputs);
    OutputSource source;
    OutputPlace place;
    /* A period's output file is named YEAR/FOLDER/PERIOD-SUFFIX.ENDING. */
    const char *folder;
    const char *suffix;
    const char *ending;
    const char *path;      /* instead, if there is only one */
    bool can_be_asked_for; /* by a command, and is then kept up */
    bool needs_overview;   /* so it is written once the front page has been gathered */
} OutputSpec;

const OutputSpec *output_spec(OutputKind kind);
void render_inputs_free(RenderInputs *inputs);

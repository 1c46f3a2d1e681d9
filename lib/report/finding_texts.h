/* Findings in words. */
#pragma once

#include "model/finding.h"
#include "report/report.h"

/* A few words for the kind of finding. */
Phrase finding_title(FindingCode code);
const char *finding_advice(Report *report, const Finding *finding);
const char *finding_usual_advice(Report *report, FindingCode code);
Phrase severity_name(Severity severity);
const char *finding_message(Report *report, const Finding *finding);
/* Without the number of like rows that it stands for. */
const char *finding_uncounted_message(Report *report, const Finding *finding);
/* The message, after FILE:LINE if it has them. */
const char *finding_with_place(Report *report, const Finding *finding);
/* The titles of a month's reasons for being held; "" if there are none. */
const char *holds_text(Report *report, Holds holds);

const char *holds_message(Arena *arena, Holds holds);

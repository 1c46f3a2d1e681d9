/* Doubts and rulings in words. */
#pragma once

#include "model/books.h"
#include "model/pending.h"
#include "report/report.h"

/* "" for RULING_NONE. */
Phrase ruling_name(RulingKind kind);
/* How the month is accounted if the doubt is struck, as a sentence. */
Phrase what_if_sentence(WhatIf what_if);
/* Its day, or its first and last. */
const char *doubt_dates(Report *report, const Doubt *doubt);
/* Its message, with no count of its rows; for an incomplete log, with the days that the books show
 * to be missing. */
const char *doubt_message(Report *report, const Books *books, const Finding *finding);
/* The advice; or, once there is a ruling, who made it and why. */
const char *finding_next_step(Report *report, const Finding *finding);
/* What was struck, with what effect, by whom and why. */
const char *strike_text(Report *report, const Finding *finding);
/* What striking an open doubt would do, as a sentence. */
Phrase strike_effect(const Finding *finding);
/* For a period that nothing but doubts can bar: its saving, and what to know before closing it. */
const char *open_period_text(Report *report, const OpenPeriod *open);
/* Whether its message has the figures of a whole passage, of which its own rows are a part. */
bool doubt_gives_passage(const Finding *finding);

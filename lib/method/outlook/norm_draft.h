/* A series' row as its ships' logs would have it: a first one, or the yearly review of §1.1.1. */
#pragma once

#include "model/logged.h"

typedef enum { FIGURE_KEPT, FIGURE_MEASURED, FIGURE_USUAL } FigureSource;

typedef struct {
    size_t offset; /* in a `Series` */
    FigureSource source;
    double hours; /* that it was measured from; else empty */
} DraftedFigure;

enum { DRAFTED_FIGURES = 8 };

typedef struct {
    Series series;
    DraftedFigure figures[DRAFTED_FIGURES];
    size_t count; /* 0 if the logs say too little, and the row is as it was */
} NormDraft;

/* `written` is the row as its table has it. */
NormDraft norm_draft(const Series *written, const LoggedMonths *months);

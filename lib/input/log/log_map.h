/* Which of a file's columns feed each field of a log: by a layout, and by our own headings. */
#pragma once

#include "input/log/log_fields.h"
#include "input/registry/layout.h"

typedef struct {
    size_t column;
    const LayoutRow *row; /* NULL if the column has one of our own headings */
    const char *unit;
    Conversion conversion;
    bool has_minutes_after_point;
} Feed;

/* Tried in this order; the first to give something decides. */
typedef struct {
    LIST(Feed) rules;
    LIST(Feed) columns;
    LIST(Feed) fallbacks;
    const char *constant;
} Feeds;

typedef struct {
    LogField field; /* one that has grades */
    size_t grade;   /* NOT_FOUND if a layout's optional column is of an unknown one */
    const char *name;
    Feeds feeds;
} GradeFeeds;
typedef LIST(GradeFeeds) GradeFeedsList;

/* A column that looks like consumption, and is not read. */
typedef struct {
    size_t column;
    bool is_of_unread_grade;
    bool is_rate;
} UnreadFuelColumn;

typedef struct {
    TableHeader header;
    const Layout *layout; /* or NULL */
    Feeds fields[LOG_FIELDS];
    GradeFeedsList fuels;
    bool *used; /* by column */
    GradeFeedsList stocks;
    LIST(UnreadFuelColumn) suspects;
    LIST(size_t) fuel_columns;
    bool reads_totals; /* those all say that they are totals */
} LogMap;

/* How well a layout fits a page. */
typedef struct {
    const Layout *layout;
    TableHeader header;
    size_t named;        /* of its columns, those that the header has */
    size_t matched;      /* of the header's columns, those that it names */
    const char *lacking; /* the required ones that the header lacks; "" if it fits */
    size_t lacking_count;
    size_t lacking_fuels; /* of those */
} LayoutFit;

/* At the rows where it fits best. `named` is 0 if it has nothing to do with the page. */
LayoutFit layout_fit(const Layout *layout, const PageTop *top, Arena *arena);

/* `header` has been through header_recognise. False, with faults, if it is no whole log. */
bool log_map_build(LogMap *map, TableHeader header, const Layout *layout, const Registry *registry,
                   Arena *arena, Faults *faults);
/* Whether any cell could make a row economy. */
bool log_map_can_give_economy(const LogMap *map);
void log_map_free(LogMap *map);

static inline bool feeds_exist(const Feeds *feeds)
{
    return feeds->columns.count + feeds->rules.count + feeds->fallbacks.count > 0 ||
           feeds->constant != NULL;
}

static inline bool log_map_is_ovd(const LogMap *map)
{
    return map->layout != NULL && map->layout->conventions == CONVENTIONS_OVD;
}

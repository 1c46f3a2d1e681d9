/* §2.2.2: the dispatcher's record of a passage, and the speed that follows from it. */
#pragma once

#include "model/entry.h"
#include "model/plans.h"
#include "model/table_spec.h"

/* For a time that is not given. */
#define NO_TIME INT64_MIN

static inline double time_figure(Time time)
{
    return time == NO_TIME ? EMPTY : (double)time;
}

enum { LONGEST_PASSAGE_DAYS = 120 };
/* A ship that steams on for longer, before or after a passage, is on another that is not listed. */
#define LONGEST_OVERRUN (5 * DAY)

typedef struct {
    RowHeader header;
    size_t ship;
    struct {
        WrittenTime departed, due, arrived;
    } written; /* the next four follow from these */
    Time departed;
    Time due; /* these two may be NO_TIME */
    Time arrived;
    bool has_only_dates; /* so each time may be any of its day */
    double distance;
    double cargo_t; /* these two may be empty */
    double reserve_h;
    const char *voyage;
    const char *from_port;
    const char *to_port;
} Passage;

typedef LIST(Passage) Passages;

/* Fills in the part of the header that follows from what the row says. */
void passage_hash_content(Passage *passage);
/* The latest that it can have arrived. NO_TIME if it has not. */
Time passage_end(const Passage *passage);
/* The month in which it arrived, which is where it is reported. */
Month passage_month(const Passage *passage);
/* The part of that time that lies within it. Needs its arrival. */
double passage_share_of(const Passage *passage, Time start, Time end);
/* The same as passage_end, but one that has not arrived may last as long as any can. */
Time passage_latest_end(const Passage *passage);
/* Whether the log for that time could belong to it. */
bool passage_is_near(const Passage *passage, Time start, Time end);
/* The hours by which it missed its due time; negative if it was early, and empty if it has
 * no due time or no arrival. */
double passage_late_h(const Passage *passage);

/* §2.2.4: what came of a passage that has arrived. */
typedef struct {
    Passage passage;
    const char *group;
    double economy_miles;
    double saving_t; /* its part of the months' credit */
    double missed_t;
} PassageResult;

typedef LIST(PassageResult) PassageResults;

/* In the order in which they are listed. */
typedef enum {
    ORDER_LATE,
    ORDER_TIME_IN_HAND, /* at full speed, though economy would arrive on time */
    ORDER_ON_TIME,
    ORDER_PLANNED, /* the log has no steaming since the departure */
    ORDER_NO_DUE_TIME,
    ORDER_ARRIVAL_MISSING,
} OrderState;

/* For a passage with no arrival. What cannot be told is empty, or NO_TIME. */
typedef struct {
    Passage passage;
    OrderState state;
    Time log_end;
    bool is_log_old;
    double gap_h; /* that the log lacks since the departure */
    double miles_to_go;
    double present_kn;
    Time expected; /* at the present speed, or with none at the ordered one */
    double speed_kn;
    double reserve_h;       /* for delays, which that speed keeps (App. 1) */
    double just_in_time_kn; /* which keeps none */
    Advice advice;
    double saving_t; /* against the present speed; negative if it must speed up */
    double money;
    double late_at_best_h; /* even at the technical speed; 0 if it can be on time */
} SpeedOrder;

/* A zeroed list is empty. */
typedef struct {
    Arena arena;
    const Registry *registry;
    Time at; /* that they were worked out for */
    LIST(SpeedOrder) list;
} SpeedOrders;

void orders_free(SpeedOrders *orders);

/* The planners, fed from options, files and the registry. An impossible input is ERROR_USAGE
 * and names its option; a faulty file has its faults shown, and is ERROR_REFUSED. */
#pragma once

#include "job/setup.h"
#include "model/plans.h"

/* A registered ship, for the planners that can take one. */
typedef struct {
    const Registry *registry;
    const char *ship; /* NULL for none */
    Load load;
    Month month;
} Subject;

typedef struct {
    Subject subject;
    double miles;
    const char *now; /* NULL for this moment */
    const char *due;
    double reserve_h; /* these two may be empty */
    double price;
} ArrivalRequest;

/* Sets the subject's ship to its registered name. */
bool planning_arrival(const Host *host, ArrivalRequest *request, Arrival *arrival, Error *error);
void planning_minimums(const Registry *registry, Month month, Minimums *minimums);

/* The ship fills in what `model` leaves empty: the curve, speeds, zones and price. */
bool planning_optimum(Subject *subject, CostModel *model, Optimum *optimum, CostPoints *sweep,
                      Error *error);

/* Speeds from the range's lowest, a step apart, and its highest. */
typedef struct {
    Zone range; /* both empty for each voyage's own speed */
    double step_kn;
} Sweep;

/* Sets `speeds` to the number of plans for each voyage. The names are in `arena`. */
bool planning_voyages(const Host *host, const char *path, Sweep sweep, Arena *arena,
                      VoyagePlans *plans, size_t *speeds, Error *error);
bool planning_drives(const Host *host, const char *path, Arena *arena, DrivePlans *plans,
                     Error *error);

/* For options: numbers with either decimal mark, and zones as the registry has them. */
bool planning_parse_number(const char *text, double *number);
bool planning_parse_zones(const char *text, Arena *arena, Zones *zones);
/* In UTC. A time with no offset is on the workspace's clock, unless `registry` is NULL. */
bool planning_parse_time(const char *option, const char *text, const Registry *registry, Time *time,
                         Error *error);

#include "job/planning.h"

#include "base/text.h"
#include "input/cell/input_limits.h"
#include "input/forms/plan_tables.h"
#include "job/workspace/folders.h"
#include "method/standard/app2_speeds.h"
#include "plan/arrival.h"
#include "plan/electric.h"
#include "plan/minimum.h"
#include "plan/optimum.h"
#include "plan/voyage.h"

enum { SWEEP_POINTS = 25, MOST_SWEPT_SPEEDS = 200 };

bool planning_parse_number(const char *text, double *number)
{
    NumberStyle style = {.decimal = '.'};
    return number_parse(text, &style, number) == PARSED && !style.doubted_comma &&
           fabs(*number) <= 1e12;
}

bool planning_parse_zones(const char *text, Arena *arena, Zones *zones)
{
    return zones_parse(text, arena, zones);
}

static bool find_terms(Subject *subject, Terms *terms, Error *error)
{
    size_t ship = 0;
    if (!registry_choose_ship(subject->registry, subject->ship, &ship, error))
        return false;
    subject->ship = subject->registry->ships.items[ship].name;
    return registry_terms(subject->registry, ship, subject->month, terms) ||
           error_set(error, ERROR_USAGE, "--ship: the registry has no row in force for %s in %s",
                     subject->ship, month_text(subject->month).text);
}

bool planning_parse_time(const char *option, const char *text, const Registry *registry, Time *time,
                         Error *error)
{
    Moment moment;
    Parse parse = moment_parse(
        text, &(DateStyle){.order = registry != NULL ? registry->settings.dates : DATES_UNSTATED},
        &moment);
    *time = moment.day + moment.clock -
            (moment.has_offset  ? moment.offset
             : registry != NULL ? registry->settings.utc_offset
                                : 0);
    return (parse == PARSED && moment.has_date) ||
           error_set(error, ERROR_USAGE,
                     "%s: \"%s\" %s, expected a time like 2025-03-11T03:00+03:00", option, text,
                     parse == AMBIGUOUS ? DEFERRED("could have its day or its month first")
                                        : DEFERRED("is no real date"));
}

bool planning_arrival(const Host *host, ArrivalRequest *request, Arrival *arrival, Error *error)
{
    Subject *subject = &request->subject;
    Time now = host->now_utc;
    Time due = 0;
    if ((request->now != NULL &&
         !planning_parse_time("--now", request->now, subject->registry, &now, error)) ||
        !planning_parse_time("--due", request->due, subject->registry, &due, error))
        return false;
    double allowed_h = hours_between(now, due);
    if (due <= now)
        return error_set(error, ERROR_USAGE, "--due: %s UTC is not after now, %s UTC",
                         time_text(due).text, time_text(now).text);
    if (request->reserve_h >= allowed_h)
        return error_set(error, ERROR_USAGE,
                         "--reserve: %g h leaves nothing of the %g h until the ship is due",
                         request->reserve_h, allowed_h);
    *arrival = arrival_work_out(request->miles, allowed_h, request->reserve_h);
    Terms terms;
    subject->month = month_of(now);
    if (subject->ship != NULL && find_terms(subject, &terms, error))
        arrival_fit_ship(
            arrival, &terms, subject->load,
            figure_or(request->price, planning_price(subject->registry, subject->month)));
    return error_is_clear(error);
}

void planning_minimums(const Registry *registry, Month month, Minimums *minimums)
{
    minimums_work_out(registry, month, minimums);
}

static bool fit_model_to_ship(Subject *subject, CostModel *model, Error *error)
{
    Terms terms;
    if (!find_terms(subject, &terms, error))
        return false;
    bool needs_curve = model->term_count == 0 && is_empty(model->power_factor);
    Curve curve = terms.curves[subject->load];
    if (needs_curve && curve.count == 0)
        return error_set(error, ERROR_USAGE,
                         "--ship: the series %s has no %s curve in registry/curves.csv",
                         terms.series->name, phrase_in(LOAD_WORDS[subject->load].name, ENGLISH));
    Zone allowed = {minimum_speed(terms.series, subject->load),
                    terms.series->speed_kn[subject->load]};
    if (needs_curve) {
        model->curve = curve;
        allowed = (Zone){fmax(allowed.low_kn, curve.points[0].speed_kn),
                         fmin(allowed.high_kn, curve.points[curve.count - 1].speed_kn)};
        model->price = figure_or(model->price, planning_price(subject->registry, subject->month));
    }
    model->speeds = is_empty(model->speeds.low_kn) ? allowed : model->speeds;
    model->avoid = model->avoid.count > 0 ? model->avoid : terms.series->avoid;
    return true;
}

bool planning_optimum(Subject *subject, CostModel *model, Optimum *optimum, CostPoints *sweep,
                      Error *error)
{
    if (subject->ship != NULL && !fit_model_to_ship(subject, model, error))
        return false;
    Zone speeds = model->speeds;
    if (!(speeds.low_kn <= speeds.high_kn))
        return error_set(error, ERROR_USAGE, "--speeds is needed, like 11.5..14.4");
    if (is_empty(model->price))
        return error_set(error, ERROR_USAGE, "--price is needed: the price of a tonne of fuel");
    double bad_kn = optimum_bad_speed(model);
    if (!is_empty(bad_kn) && model->curve.count > 0)
        return error_set(error, ERROR_USAGE,
                         "--speeds: %g kn is off the ship's curve, which runs from %g to %g kn",
                         bad_kn, model->curve.points[0].speed_kn,
                         model->curve.points[model->curve.count - 1].speed_kn);
    if (!is_empty(bad_kn))
        return error_set(
            error, ERROR_USAGE,
            "%s gives no positive, finite fuel rate at %g kn: check it, or narrow --speeds",
            model->term_count > 0 ? "--fuel-poly" : "--fuel-power", bad_kn);
    if (!optimum_find(model, optimum))
        return error_set(error, ERROR_USAGE,
                         "--speeds: every speed from %g to %g kn is in a barred zone",
                         speeds.low_kn, speeds.high_kn);
    for (int i = 0; i < SWEEP_POINTS; i++)
        LIST_ADD(sweep, optimum_cost_at(model, speeds.low_kn + (speeds.high_kn - speeds.low_kn) *
                                                                   i / (SWEEP_POINTS - 1)));
    return true;
}

/* A planner's file, and all that reading it needs. */
typedef struct {
    Snapshot snapshot;
    Faults faults;
    Findings notes;
    Registry *registry;
    InputFile file;
    TableContext context;
} PlanFile;

static bool plan_file_open(PlanFile *plan, const char *path, Arena *arena, Error *error)
{
    *plan = (PlanFile){.registry = registry_new(), .file = {path, &plan->snapshot.bytes}};
    plan->context = (TableContext){plan->registry, arena, &plan->faults, &plan->notes, error};
    FoundFiles found = {0};
    if (!files_is_folder(path))
        folders_scan(path, path, arena, &found);
    FoundFile file =
        found.count == 1
            ? found.items[0]
            : (FoundFile){path, path, .problem = DEFERRED("found a folder, expected a file")};
    LIST_FREE(&found);
    return snapshot_take(&file, LARGEST_TABLE, &plan->snapshot, &plan->faults);
}

static bool plan_file_close(PlanFile *plan, const Host *host, size_t rows, Error *error)
{
    Faults *faults = &plan->faults;
    if (faults_none(faults) && rows == 0)
        fault_in_file(faults, 2, "", "found no rows under the header, expected at least one");
    bool is_sound = faults_none(faults);
    /* A misspelt optional column must not pass in silence, though it refuses nothing. */
    EACH (note, &plan->notes) {
        if (is_sound && note->code == FINDING_COLUMNS_IGNORED)
            fault_in_row(faults, note->line, "", "note: these columns are not read: %s",
                         note->text);
        if (is_sound && note->code == FINDING_ENCODING_GUESSED)
            fault_in_row(faults, 0, "", "note: its encoding is unknown, and it was read as %s",
                         note->text);
    }
    faults_sort(faults);
    host->show_faults(faults);
    if (!is_sound)
        error_set(error, ERROR_REFUSED, "%s was refused", plan->file.path);
    faults_free(faults);
    LIST_FREE(&plan->notes);
    registry_free(plan->registry);
    spill_free(&plan->snapshot.bytes);
    return error_is_clear(error);
}

bool planning_voyages(const Host *host, const char *path, Sweep sweep, Arena *arena,
                      VoyagePlans *plans, size_t *speeds, Error *error)
{
    double steps = is_empty(sweep.range.low_kn)
                       ? 0
                       : ceil((sweep.range.high_kn - sweep.range.low_kn) / sweep.step_kn - 1e-9);
    if (steps >= MOST_SWEPT_SPEEDS)
        return error_set(error, ERROR_USAGE, "--step: %g kn makes more than %d speeds",
                         sweep.step_kn, MOST_SWEPT_SPEEDS);
    *speeds = (size_t)steps + 1;
    PlanFile file;
    Voyages voyages = {0};
    if (plan_file_open(&file, path, arena, error))
        voyages_read(&file.file, &file.context, &voyages);
    EACH (voyage, &voyages) {
        for (size_t i = 0; i < *speeds; i++) {
            voyage->speed_kn =
                figure_or(fmin(sweep.range.low_kn + (double)i * sweep.step_kn, sweep.range.high_kn),
                          voyage->speed_kn);
            LIST_ADD(plans, voyage_work_out(voyage));
        }
    }
    size_t rows = voyages.count;
    LIST_FREE(&voyages);
    return plan_file_close(&file, host, rows, error);
}

bool planning_drives(const Host *host, const char *path, Arena *arena, DrivePlans *plans,
                     Error *error)
{
    PlanFile file;
    Drives drives = {0};
    if (plan_file_open(&file, path, arena, error))
        drives_read(&file.file, &file.context, &drives);
    bool is_read = faults_none(&file.faults);
    for (size_t i = 0; is_read && i < drives.count; i++) {
        DrivePlan plan = electric_work_out(&drives.items[i]);
        LIST_ADD(plans, plan);
        if (!(plan.main_engine_kg_h > 0 && plan.electric_kg_h > 0))
            fault_in_row(&file.faults, drives.items[i].origin.line,
                         plan.main_engine_kg_h > 0 ? "generator_sfoc_a" : "main_sfoc_a",
                         "the polynomial gives no positive fuel rate at this load");
    }
    size_t rows = drives.count;
    LIST_FREE(&drives);
    return plan_file_close(&file, host, rows, error);
}

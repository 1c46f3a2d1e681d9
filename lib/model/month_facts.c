#include "model/month_facts.h"

#include "base/digest.h"

void month_result_free(MonthResult *result)
{
    LIST_FREE(&result->modes);
    LIST_FREE(&result->legs);
    LIST_FREE(&result->balances);
    LIST_FREE(&result->findings);
    arena_free(&result->arena);
}

Finding month_finding(const MonthFacts *facts, FindingCode code)
{
    return (Finding){.code = code, .month = facts->month, .ship = facts->ship};
}

Finding entry_finding(const MonthFacts *facts, const Entry *entry, FindingCode code)
{
    return (Finding){.code = code,
                     .month = facts->month,
                     .ship = facts->ship,
                     .file = entry->header.parsed->path,
                     .line = entry->header.line};
}

uint64_t stretch_hash(const MonthFacts *facts, const Stretch *stretch)
{
    Entry entry = *stretch->entry;
    entry_hash_content(&entry, facts->terms.registry);
    return hash_numbers(entry.header.content,
                        (const double[]){(double)stretch->start, (double)stretch->end}, 2);
}

uint64_t month_hash(const MonthFacts *facts)
{
    uint64_t hash = facts->statement == NULL ? 0 : facts->statement->header.content;
    EACH (stretch, facts->log)
        hash += stretch_hash(facts, stretch);
    return hash;
}

double entry_logged_power(const Entry *entry, const Series *series)
{
    return entry->power_kw > 0 ? entry->power_kw
                               : figure_or(entry->power_pct, 0) / 100 * series->power_kw;
}

Load cargo_load(double cargo_t, const Terms *terms)
{
    const Settings *settings = &terms->registry->settings;
    if (100 * cargo_t >= settings->laden_from_pct * terms->series->capacity_t)
        return LOAD_LADEN;
    return 100 * cargo_t < settings->ballast_below_pct * terms->series->capacity_t ? LOAD_BALLAST
                                                                                   : LOAD_HALF;
}

Load entry_load(const Entry *entry, const Terms *terms)
{
    return entry->load != LOAD_UNSTATED || is_empty(entry->cargo_t)
               ? entry->load
               : cargo_load(entry->cargo_t, terms);
}

double stretch_burnt_t(const Stretch *stretch, size_t grade)
{
    double tonnes = 0;
    for (size_t i = 0; i < stretch->entry->burns; i++)
        tonnes +=
            stretch->entry->grade[i] == grade ? stretch->share * stretch->entry->fuel_t[i] : 0;
    return tonnes;
}

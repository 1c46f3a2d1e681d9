#include "support/fixtures.h"

#include "method/month.h"
#include "method/overlap/timeline.h"

#include <assert.h>

static const struct {
    const char *path;
    const char *text;
} TABLES[] = {
    {"registry/series.csv",
     "series,capacity_t,power_kw,speed_laden_kn,speed_ballast_kn,speed_factor,norm_main,norm_aux,"
     "norm_port,power_factor,plant,method,avoid_kn\n"
     "Ладога,12000,7800,16,17,0.95,0.232,0.028,0.022,0.85,1ME+FPP,norm,\n"
     "Feeder,6500,4400,15,15.8,0.96,0.25,0.03,0.024,0.85,1ME+SG+CPP,norm,11.6-12.2\n"},
    {"registry/ships.csv",
     "ship,series,group,imo\nЛадога,Ладога,Dry cargo,9000001\nSvir,Feeder,Liner,\n"},
    {"registry/fuels.csv",
     "grade,calorific_factor,co2_factor,aliases\nhfo,1.37,3.114,мазут\nmgo,1.45,3.206,дизельное\n"},
    {"registry/prices.csv", "year,grade,price\n2024,standard,31000\n"},
    {"registry/curves.csv", "series,load,speed_kn,fuel_t_per_mile,grade\n"
                            "Ладога,laden,12,0.05276,hfo\nЛадога,laden,13,0.05859,hfo\nЛадога,"
                            "laden,15,0.07230,hfo\nЛадога,laden,16,0.08014,hfo\n"
                            "Ладога,ballast,14,0.05618,hfo\nЛадога,ballast,16,0.06847,hfo\nЛадога,"
                            "ballast,17,0.07542,hfo\n"},
};

bool fixture_rulebook(Rulebook *rulebook, const void *layout, size_t layout_size)
{
    Spill bytes[COUNT(TABLES) + 1] = {0};
    InputFiles files = {0};
    for (size_t i = 0; i < COUNT(TABLES); i++) {
        spill_add(&bytes[i], TABLES[i].text, strlen(TABLES[i].text));
        LIST_ADD(&files, (InputFile){TABLES[i].path, &bytes[i]});
    }
    if (layout != NULL) {
        spill_add(&bytes[COUNT(TABLES)], layout, layout_size);
        LIST_ADD(&files, (InputFile){"layouts/own.csv", &bytes[COUNT(TABLES)]});
    }
    Faults faults = {0};
    bool is_sound = rulebook_read(rulebook, &files, &faults, &(Error){0});
    for (size_t i = 0; i < COUNT(bytes); i++)
        spill_free(&bytes[i]);
    faults_free(&faults);
    LIST_FREE(&files);
    return is_sound;
}

void fixture_read(Document *document, const Rulebook *rulebook, const void *bytes, size_t size,
                  bool skip_bad_rows)
{
    Spill file = {0};
    spill_add(&file, bytes, size);
    document_read(document, &(InputFile){"inbox/log.csv", &file},
                  &(ReadOptions){rulebook, "", skip_bad_rows});
    spill_free(&file);
}

static void check_month(const Registry *registry, const SpoolMonth *month, const Entries *entries)
{
    EACH (entry, entries)
        assert(entry->header.at <= entry->header.until && entry->miles >= 0 &&
               isfinite(entry_natural_t(entry)));
    Timeline whole = {0};
    Timeline part = {0};
    timeline_build(entries, &whole);
    timeline_cut(&whole, month->month, &part);
    MonthFacts facts = {month->ship, month->month, .log = &part, .history = {EMPTY, EMPTY}};
    MonthResult result = {0};
    if (registry_terms(registry, month->ship, month->month, &facts.terms))
        month_work_out(&facts, &result);
    assert(isfinite(result.account.operation.power_factor) &&
           !is_empty(result.account.savings.saving_t));
    month_result_free(&result);
    LIST_FREE(&whole);
    LIST_FREE(&part);
}

void fixture_read_and_check(const Rulebook *rulebook, const void *bytes, size_t size)
{
    Document document = {0};
    fixture_read(&document, rulebook, bytes, size, size % 2 == 0);
    assert(document.is_sound || !faults_none(&document.faults));
    const ParsedVersion parsed = {.path = "inbox/log.csv"};
    Entries entries = {0};
    for (size_t i = 0; document.is_sound && i < document.entries.months.count; i++) {
        spool_load(&document.entries, &document.entries.months.items[i], &parsed, &entries);
        check_month(rulebook->registry, &document.entries.months.items[i], &entries);
    }
    LIST_FREE(&entries);
    document_free(&document);
}

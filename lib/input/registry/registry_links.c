#include "input/registry/registry_links.h"

#include "base/name_set.h"
#include "base/text.h"
#include "input/cell/number.h"
#include "input/cell/suggest.h"
#include "model/rates.h"

enum { MOST_GRADES = 1000 };

static Faults *at(Faults *faults, Origin origin)
{
    faults->file = origin.file;
    return faults;
}

static void repeated(Faults *faults, Origin first, Origin second, const char *column,
                     const char *name, const char *what)
{
    fault_in_cell(at(faults, second), LARGER(first.line, second.line), column, name,
                  "is also on line %d%s, expected it once", SMALLER(first.line, second.line), what);
}

/* Indexes each of the names between bars. */
static void index_names(Registry *registry, Map *map, size_t index, const char *names,
                        Origin origin, const char *column, Faults *faults)
{
    char *rest = arena_text(&registry->arena, names);
    for (const char *name = strsep(&rest, "|"); name != NULL; name = strsep(&rest, "|")) {
        const char *folded = text_fold(&registry->arena, name);
        size_t owner = map_get_text(map, folded);
        if (folded[0] == '\0' || owner == index)
            continue;
        if (owner == NOT_FOUND)
            map_put_text(map, folded, index);
        else
            fault_in_cell(at(faults, origin), origin.line, column, name,
                          "already stands for %s, expected a name of its own",
                          map == &registry->ship_names ? registry->ships.items[owner].name
                                                       : registry->grades.items[owner].name);
    }
}

static int grade_order(const void *a, const void *b)
{
    return strcmp(((const Grade *)a)->name, ((const Grade *)b)->name);
}

/* In t/m³ or in kg/m³. */
static double density_in(const char *text)
{
    double density = 0;
    if (lone_number_parse(text, &density) != PARSED)
        return EMPTY;
    density /= density > 100 ? 1000 : 1;
    return density >= 0.3 && density <= 1.2 ? density : EMPTY;
}

void link_fuels(Registry *registry, Faults *faults)
{
    LIST_SORT(&registry->grades, grade_order);
    for (size_t i = 0; i < registry->grades.count; i++) {
        Grade *grade = &registry->grades.items[i];
        grade->first_name = grade->name;
        grade->density = density_in(grade->density_text);
        if (i == MOST_GRADES)
            fault_in_file(at(faults, grade->origin), 0, "",
                          "found more than %d grades, which is the limit", MOST_GRADES);
        index_names(registry, &registry->grade_names, i, grade->name, grade->origin,
                    DEFERRED("grade"), faults);
        index_names(registry, &registry->grade_names, i, grade->aliases, grade->origin,
                    DEFERRED("aliases"), faults);
    }
}

static int series_order(const void *left, const void *right)
{
    const Series *a = left;
    const Series *b = right;
    return a->name == b->name ? COMPARE(a->from, b->from) : strcmp(a->name, b->name);
}

/* A row has all that a saving needs, or none of it. */
static void check_whole(const Series *series, Faults *faults)
{
    const struct {
        const char *key;
        bool is_given;
    } needed[] = {{"speed_laden_kn", !is_empty(series->speed_kn[LOAD_LADEN])},
                  {"speed_ballast_kn", !is_empty(series->speed_kn[LOAD_BALLAST])},
                  {"speed_factor", !is_empty(series->speed_factor)},
                  {"power_factor", !is_empty(series->power_factor)}};
    bool has_any = !is_empty(series->speed_kn[LOAD_HALF]) || !is_empty(series->norm_main) ||
                   !is_empty(series->norm_aux) || !is_empty(series->norm_port);
    const char *lacking = series->method == METHOD_UNSTATED ? DEFERRED("method") : NULL;
    for (size_t i = COUNT(needed); i-- > 0;) {
        has_any |= needed[i].is_given;
        lacking = needed[i].is_given ? lacking : needed[i].key;
    }
    if (has_any && lacking != NULL)
        fault_in_row(at(faults, series->origin), series->origin.line, lacking,
                     "found nothing, expected a value, since the row has other speeds or norms: "
                     "fill it in, or leave them all empty to start from the logs");
}

void link_series(Registry *registry, Faults *faults)
{
    NameSet names = {0};
    EACH (series, &registry->series) {
        series->name = name_set_settle(&names, &registry->arena, series->name);
        check_whole(series, faults);
        if (!series_has_norms(series))
            series->method = METHOD_NORM;
        double *speed_kn = series->speed_kn;
        speed_kn[LOAD_HALF] =
            figure_or(speed_kn[LOAD_HALF], (speed_kn[LOAD_LADEN] + speed_kn[LOAD_BALLAST]) / 2);
    }
    name_set_free(&names);
    LIST_SORT(&registry->series, series_order);
    EACH (series, &registry->series)
        if (series > registry->series.items && series_order(series - 1, series) == 0)
            repeated(faults, series[-1].origin, series->origin, DEFERRED("series"), series->name,
                     DEFERRED(" with the same \"from\""));
}

static void respell_series(Registry *registry, const NameSet *known, const char **name,
                           Origin origin, Faults *faults)
{
    const char *found = name_set_find(known, &registry->arena, *name);
    if (found != NULL)
        *name = found;
    else
        fault_in_cell(at(faults, origin), origin.line, DEFERRED("series"), *name, "%s",
                      suggest_among(&faults->arena,
                                    DEFERRED("is not a series of the table \"series\""),
                                    &known->names, *name));
}

static NameSet series_spellings(Registry *registry)
{
    NameSet names = {0};
    EACH (series, &registry->series)
        name_set_settle(&names, &registry->arena, series->name);
    return names;
}

static int posting_order(const void *left, const void *right)
{
    const Posting *a = left;
    const Posting *b = right;
    return a->ship == b->ship ? COMPARE(a->from, b->from) : strcmp(a->ship, b->ship);
}

static void index_ship(Registry *registry, const Posting *posting, Faults *faults)
{
    size_t ship = registry->ships.count - 1;
    Map *names = &registry->ship_names;
    const char *folded = text_fold(&registry->arena, posting->ship);
    if (strchr(folded, '|') != NULL)
        map_put_text(names, folded, ship);
    else
        index_names(registry, names, ship, posting->ship, posting->origin, DEFERRED("ship"),
                    faults);
    index_names(registry, names, ship, posting->aliases, posting->origin, DEFERRED("aliases"),
                faults);
    const char *number = posting->imo + strcspn(posting->imo, "0123456789");
    if (number[0] != '\0') {
        size_t known = faults->list.count;
        index_names(registry, names, ship, number, posting->origin, DEFERRED("imo"), faults);
        if (faults->list.count == known)
            index_names(registry, names, ship,
                        arena_format(&registry->arena, "imo %s|imo%s|%s.0", number, number, number),
                        posting->origin, DEFERRED("imo"), faults);
    }
}

/* 50,000 and 50.000 are both tonnages, since no ship has one of 50. */
static double tonnage_in(const char *text)
{
    for (const char *mark = ".,"; *mark != '\0'; mark++) {
        double tonnage = 0;
        if (number_parse(text, &(NumberStyle){.decimal = *mark}, &tonnage) == PARSED &&
            tonnage >= 700 && tonnage < 700000)
            return tonnage;
    }
    return EMPTY;
}

void link_ships(Registry *registry, Faults *faults)
{
    NameSet series = series_spellings(registry);
    NameSet ships = {0};
    NameSet groups = {0};
    EACH (posting, &registry->postings) {
        posting->ship = name_set_settle(&ships, &registry->arena, posting->ship);
        posting->group = name_set_settle(&groups, &registry->arena, posting->group);
        int type =
            posting->type_text[0] == '\0' ? -1 : word_find(SHIP_TYPE_WORDS, posting->type_text);
        posting->type = type < 0 ? SHIP_TYPE_UNKNOWN : (ShipType)type;
        posting->dwt = tonnage_in(posting->dwt_text);
        posting->gt = tonnage_in(posting->gt_text);
        respell_series(registry, &series, &posting->series, posting->origin, faults);
    }
    LIST_SORT(&registry->postings, posting_order);
    EACH (posting, &registry->postings) {
        if (registry->ships.count == 0 || LIST_LAST(&registry->ships)->name != posting->ship)
            LIST_ADD(&registry->ships, (Ship){posting->ship, posting, 0});
        else if (posting[-1].from == posting->from)
            repeated(faults, posting[-1].origin, posting->origin, DEFERRED("ship"), posting->ship,
                     DEFERRED(" with the same \"from\""));
        LIST_LAST(&registry->ships)->posting_count++;
        index_ship(registry, posting, faults);
        map_put_text(&registry->group_names, text_fold(&registry->arena, posting->group),
                     (size_t)(posting - registry->postings.items));
    }
    name_set_free(&series);
    name_set_free(&ships);
    name_set_free(&groups);
}

static const Grade *respell_grade(const Registry *registry, const char **name, Origin origin,
                                  const char *or_else, Faults *faults)
{
    size_t grade = registry_find_grade(registry, *name);
    if (grade == NOT_FOUND) {
        fault_in_cell(at(faults, origin), origin.line, DEFERRED("grade"), *name, "%s%s",
                      suggest_grade(&faults->arena, registry, *name), or_else);
        return NULL;
    }
    *name = registry->grades.items[grade].name;
    return &registry->grades.items[grade];
}

void link_prices(Registry *registry, Faults *faults)
{
    LIST_KEEP(&registry->prices, price, !is_empty(price->price)); /* as the template has them */
    EACH (price, &registry->prices) {
        if (spelt_among(text_fold(&registry->arena, price->grade), SPELT("grade also", "standard")))
            price->grade = STANDARD_FUEL;
        else
            respell_grade(registry, &price->grade, price->origin,
                          DEFERRED(" (standard fuel is \"standard\")"), faults);
        const Price *first = registry_price_row(registry, price->year, price->grade);
        if (first != price)
            repeated(faults, first->origin, price->origin, DEFERRED("grade"), price->grade,
                     DEFERRED(" for the same year"));
    }
}

static int curve_order(const CurvePoint *a, const CurvePoint *b)
{
    if (!text_is(a->series, b->series))
        return strcmp(a->series, b->series);
    return a->load != b->load ? COMPARE(a->load, b->load) : COMPARE(a->from, b->from);
}

static int point_order(const void *left, const void *right)
{
    const CurvePoint *a = left;
    const CurvePoint *b = right;
    return curve_order(a, b) != 0 ? curve_order(a, b) : COMPARE(a->speed_kn, b->speed_kn);
}

void link_curves(Registry *registry, Faults *faults)
{
    NameSet series = series_spellings(registry);
    EACH (point, &registry->points) {
        respell_series(registry, &series, &point->series, point->origin, faults);
        const Grade *grade = respell_grade(registry, &point->grade, point->origin, "", faults);
        point->calorific_factor = grade == NULL ? EMPTY : grade->calorific_factor;
    }
    name_set_free(&series);
    LIST_SORT(&registry->points, point_order);
    EACH (point, &registry->points) {
        bool is_first = point == registry->points.items || curve_order(point - 1, point) != 0;
        bool is_last = point == LIST_LAST(&registry->points) || curve_order(point, point + 1) != 0;
        if (is_first && is_last)
            fault_in_row(at(faults, point->origin), point->origin.line, DEFERRED("speed_kn"),
                         "found a curve of one point, expected two or more for each series, load "
                         "and \"from\"");
        else if (!is_first && point[-1].speed_kn == point->speed_kn)
            repeated(faults, point[-1].origin, point->origin, DEFERRED("speed_kn"),
                     arena_format(&faults->arena, "%g", point->speed_kn),
                     DEFERRED(" for the same curve"));
    }
}

/* Earlier releases passed these columns over, so a name that is not known is no fault here. */
static void respell_scope(Registry *registry, const NameSet *all_series, Rate *rate)
{
    Arena *arena = &registry->arena;
    size_t ship = registry_find_ship(registry, rate->ship);
    const char *series = name_set_find(all_series, arena, rate->series);
    const char *group = registry_find_group(registry, rate->group);
    rate->ship =
        ship == NOT_FOUND ? text_tidy(arena, rate->ship) : registry->ships.items[ship].name;
    rate->series = series == NULL ? text_tidy(arena, rate->series) : series;
    rate->group = group == NULL ? text_tidy(arena, rate->group) : group;
}

void link_rates(Registry *registry, Faults *faults)
{
    NameSet positions = {0};
    NameSet series = series_spellings(registry);
    EACH (rate, &registry->rates) {
        rate->position = name_set_settle(&positions, &registry->arena, rate->position);
        respell_scope(registry, &series, rate);
        if (rate->level == LEVEL_SERIES)
            fault_in_cell(at(faults, rate->origin), rate->origin.line, DEFERRED("level"), "series",
                          "is not a level of bonuses, expected ship, group or fleet");
        for (const Rate *other = registry->rates.items; other < rate; other++)
            if (rates_are_in_succession(other, rate) && other->from == rate->from)
                repeated(faults, other->origin, rate->origin, DEFERRED("position"), rate->position,
                         DEFERRED(" with the same level and \"from\""));
    }
    name_set_free(&series);
    name_set_free(&positions);
}

/* A ship's group only says where the ship was, and is dropped. */
static void respell_owner(Registry *registry, const char **ship, const char **group, Origin origin,
                          Faults *faults)
{
    size_t index = registry_find_ship(registry, *ship);
    const char *known =
        (*ship)[0] != '\0' || (*group)[0] == '\0' ? "" : registry_find_group(registry, *group);
    if ((*ship)[0] != '\0' && index == NOT_FOUND)
        fault_in_cell(at(faults, origin), origin.line, DEFERRED("ship"), *ship, "%s",
                      suggest_ship(&faults->arena, registry, *ship));
    if (known == NULL)
        fault_in_cell(at(faults, origin), origin.line, DEFERRED("group"), *group, "%s",
                      suggest_group(&faults->arena, registry, *group));
    *ship = index == NOT_FOUND ? *ship : registry->ships.items[index].name;
    *group = known == NULL ? *group : known;
}

static int tenure_order(const void *left, const void *right)
{
    const Tenure *a = left;
    const Tenure *b = right;
    return a->from != b->from ? COMPARE(a->from, b->from) : COMPARE(a->origin.line, b->origin.line);
}

void link_crew(Registry *registry, Faults *faults)
{
    NameSet people = {0};
    EACH (tenure, &registry->crew) {
        tenure->person = name_set_settle(&people, &registry->arena, tenure->person);
        tenure->is_vacancy = spelt_among(text_fold(&registry->arena, tenure->person),
                                         SPELT("nobody in a post", "vacant|vacancy"));
        if (lone_number_parse(tenure->share_text, &tenure->share) != PARSED || tenure->share <= 0)
            tenure->share = EMPTY;
        respell_owner(registry, &tenure->ship, &tenure->group, tenure->origin, faults);
        if (tenure->until < tenure->from)
            fault_in_row(at(faults, tenure->origin), tenure->origin.line, DEFERRED("until"),
                         "found %s, expected no earlier than the start, %s",
                         date_text(tenure->until).text, date_text(tenure->from).text);
    }
    name_set_free(&people);
    LIST_SORT(&registry->crew, tenure_order);
}

static bool rates_fit_the_saving(const Registry *registry, const Rates *rates, const Posting *where,
                                 Faults *faults)
{
    double percent = 0;
    const Rate *largest = NULL;
    EACH (rate, rates) {
        if (!rate_applies(rates, rate, registry, where))
            continue;
        percent += rate->percent;
        largest = largest == NULL || rate->percent > largest->percent ? rate : largest;
    }
    return largest == NULL || percent <= 100 + 1e-9 ||
           fault_in_row(at(faults, largest->origin), largest->origin.line, "percent",
                        "found rates in force together that add up to %g%%, expected at "
                        "most 100%% of the saving: correct them, beginning with this one",
                        percent);
}

static void check_rates(Registry *registry, Faults *faults)
{
    NameSet series = series_spellings(registry);
    bool do_fit = true;
    EACH (change, &registry->rates) {
        Rate named = *change;
        respell_owner(registry, &named.ship, &named.group, named.origin, faults);
        if (named.series[0] != '\0')
            respell_series(registry, &series, &named.series, named.origin, faults);
        Rates rates = {0};
        rates_in_force(registry, change->from, &rates);
        EACH (posting, &registry->postings)
            do_fit = do_fit && rates_fit_the_saving(registry, &rates, posting, faults);
        LIST_FREE(&rates);
    }
    name_set_free(&series);
}

bool pay_tables_are_sound(Registry *registry, Faults *faults)
{
    size_t known = faults->list.count;
    check_rates(registry, faults);
    EACH (tenure, &registry->crew)
        if (is_empty(tenure->share) && !is_nothing(tenure->share_text))
            fault_in_row(at(faults, tenure->origin), tenure->origin.line, DEFERRED("share"),
                         "found no number above 0, expected a weight like 1.2, or an empty cell");
    return faults->list.count == known;
}

void link_targets(Registry *registry, Faults *faults)
{
    Map rows = {0};
    EACH (target, &registry->targets) {
        respell_owner(registry, &target->ship, &target->group, target->origin, faults);
        const char *key =
            arena_format(&registry->arena, "%d\n%s\n%s", target->year, target->ship, target->group);
        size_t other = map_get_text(&rows, key);
        if (other != NOT_FOUND)
            repeated(faults, registry->targets.items[other].origin, target->origin,
                     DEFERRED("year"), arena_format(&faults->arena, "%d", target->year),
                     DEFERRED(" for the same ship or group"));
        map_put_text(&rows, key, (size_t)(target - registry->targets.items));
    }
    map_free(&rows);
}

void link_methods(const Registry *registry, Faults *faults)
{
    EACH (series, &registry->series) {
        int norms = !is_empty(series->norm_main) + !is_empty(series->norm_aux) +
                    !is_empty(series->norm_port);
        size_t points = registry_points(registry, series->name).count;
        const char *lacking = is_empty(series->norm_main)  ? "norm_main"
                              : is_empty(series->norm_aux) ? "norm_aux"
                                                           : "norm_port";
        if (series_has_norms(series) && norms < 3 && (norms > 0 || series->method == METHOD_NORM))
            fault_in_row(at(faults, series->origin), series->origin.line, lacking,
                         "found an empty cell, expected all three norms in kg/kW·h%s",
                         series->method == METHOD_NORM ? DEFERRED(", since the method is norm")
                                                       : DEFERRED(" or none"));
        if (points == 0 && series->method == METHOD_CURVE)
            fault_in_cell(at(faults, series->origin), series->origin.line, DEFERRED("method"),
                          "curve", "needs the series' curve, and the table \"curves\" has none");
    }
}

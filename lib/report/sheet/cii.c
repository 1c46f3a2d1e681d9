/* Each ship's carbon intensity, on IMO's bands. */
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

static const char *const LIMITS[BANDS - 1] = {"a_up_to", "b_up_to", "c_up_to", "d_up_to"};
static const char *const LETTERS[1 + YEARS_AHEAD] = {"rating", "rating_in_1_year",
                                                     "rating_in_2_years", "rating_in_3_years"};

static void put_band(Table *table, const char *key, int band)
{
    if (band == NO_BAND)
        return;
    put_text(table, key, tone_name((Tone)(TONE_A + band)));
    put_tone(table, key, (Tone)(TONE_A + band));
}

static const char *remark_on(Report *report, const Rating *rating)
{
    const struct {
        bool applies;
        Phrase words;
    } marks[] = {{rating->is_unfinished, N_("the year is in progress")},
                 {rating->has_gaps, N_("the log has gaps")},
                 {rating->has_statements, N_("months with only a statement are left out")},
                 {rating->has_log_miles, N_("miles by the log, not over ground")},
                 {is_empty(rating->co2_t), N_("a grade has no CO₂ factor")},
                 {rating->bands[0] == BANDS - 1, N_("an E calls for a corrective plan")}};
    Buffer text = {0};
    for (size_t i = 0; i < COUNT(marks); i++)
        if (marks[i].applies)
            buffer_add_item(&text, "; ", report_say(report, marks[i].words));
    return buffer_finish(&text, &report->arena);
}

static void add_rating(Table *table, const Books *books, const Rating *rating)
{
    table_row(table, ROW_PLAIN);
    put_text(table, "ship", ship_name(books->registry, rating->ship));
    put_number(table, "co2_t", rating->co2_t);
    put_number(table, "miles", rating->miles);
    put_number(table, "attained", rating->attained);
    put_number(table, "required", rating->required);
    for (size_t i = 0; i < COUNT(LETTERS); i++)
        put_band(table, LETTERS[i], rating->bands[i]);
    put_number(table, "coverage_pct", 100 * rating->coverage);
    put_number(table, "attained_without_economy", rating->without_economy);
    put_band(table, "rating_without_economy", rating->band_without_economy);
    for (size_t i = 0; i < COUNT(LIMITS); i++) {
        put_number(table, LIMITS[i], rating->limits[i]);
        put_tone(table, LIMITS[i], (int)i == rating->bands[0] ? (Tone)(TONE_A + i) : TONE_NONE);
    }
    put_text(table, "remark", remark_on(table->sheet->report, rating));
}

static void draw_bands(Sheet *sheet, const Books *books)
{
    Report *report = sheet->report;
    const Rating *rating = books->ratings.items;
    Table *table =
        table_new(sheet, "", "a_up_to b_up_to c_up_to d_up_to attained attained_without_economy");
    table->look = LOOK_HIDDEN;
    add_rating(table, books, rating);
    Chart *chart = sheet_chart(sheet, CHART_BANDS,
                               N_("Grams of CO₂ for a mile and a tonne of the ship's size"));
    EACH (column, &table->columns)
        LIST_ADD(&chart->series,
                 (ChartSeries){report_fill(report,
                                           column == LIST_LAST(&table->columns)
                                               ? N_("without economy steaming, {1.2}")
                                               : N_("attained, {0.2}"),
                                           &(Placeholders){.figures = {rating->attained,
                                                                       rating->without_economy}}),
                               table, .y_key = column->key});
}

void add_cii(Report *report, const Books *books)
{
    Sheet *sheet = sheet_new(report, N_("CII"), N_("Carbon intensity (IMO's CII)"), true);
    sheet_note(sheet,
               report_say(report,
                          books->ratings.count > 0
                              ? N_("Uncorrected, and not an official rating: a verifier's governs.")
                              : N_("No ship is rated: that needs a log, and a type and a size in "
                                   "the table \"ships\".")));
    if (report->format == FORMAT_HTML && books->only_ship != NO_SHIP && books->ratings.count > 0 &&
        books->ratings.items->bands[0] != NO_BAND)
        draw_bands(sheet, books);
    Table *table = table_new(
        sheet, "cii",
        "ship co2_t miles attained required rating coverage_pct rating_in_1_year rating_in_2_years "
        "rating_in_3_years attained_without_economy rating_without_economy");
    table_add_columns(table, report->format == FORMAT_XLSX || report_is_data(report)
                                 ? "a_up_to b_up_to c_up_to d_up_to remark"
                                 : "remark");
    table_head(table, "miles", N_("Miles"));
    for (int ahead = 1; ahead <= YEARS_AHEAD; ahead++)
        table_head(
            table, LETTERS[ahead],
            report_fill(report, N_("In {0.0}"),
                        &(Placeholders){.figures = {month_year(books->period.first) + ahead}}));
    table_as_list(table, 1);
    EACH (rating, &books->ratings)
        add_rating(table, books, rating);
}

void report_cii(Report *report, const Books *books)
{
    describe_books(report, books);
    report->state = report->brief_state = "";
    add_cii(report, books);
}

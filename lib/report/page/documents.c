/* The links to every output file. */
#include "report/page/parts.h"

#include "base/files.h"
#include "base/text.h"

static void add_period_row(Table *table, const Catalogue *catalogue, Period period)
{
    static const struct {
        const char *key;
        OutputKind kind;
        Phrase text;
    } cells[] = {{"workbook", OUTPUT_WORKBOOK, NC_("link", "Workbook")},
                 {"bonuses", OUTPUT_BONUS, NC_("link", "Bonuses")},
                 {"audit", OUTPUT_AUDIT, NC_("link", "Audit")},
                 {"bonuses", OUTPUT_APP4, N_("App. 4")},
                 {"audit", OUTPUT_APP3, N_("App. 3")},
                 {"file", OUTPUT_STANDARD, N_("The company's standard")}};
    Report *report = table->sheet->report;
    if (catalogue_find(catalogue, OUTPUT_WORKBOOK, period, NO_SHIP) == NULL)
        return;
    table_row(table, period.kind == PERIOD_MONTH ? ROW_PLAIN : ROW_SUBTOTAL);
    put_text(table, "period", wording_period(&report->arena, period, report->language));
    put_link(table, "period",
             link_to(report, catalogue_find(catalogue, OUTPUT_PERIOD_PAGE, period, NO_SHIP)));
    for (size_t i = 0; i < COUNT(cells); i++) {
        const OutputFile *output = catalogue_find(catalogue, cells[i].kind, period, NO_SHIP);
        if (output != NULL)
            put_output_link(table, cells[i].key, output, report_say(report, cells[i].text));
    }
}

static void add_group_rows(Table *table, const Catalogue *catalogue, Period quarter)
{
    EACH (output, &catalogue->list) {
        if (output->group == NULL || output->was_asked_for || output->period.first != quarter.first)
            continue;
        table_row(table, ROW_PLAIN);
        put_output_link(table, "workbook", output, output->group);
    }
}

void add_output_table(Sheet *sheet, const Catalogue *catalogue, Period period, bool with_parts)
{
    static const PeriodKind kinds[] = {PERIOD_YEAR, PERIOD_HALF, PERIOD_QUARTER, PERIOD_MONTH};
    Table *table = table_new(sheet, "", "period workbook bonuses audit file");
    table->has_no_header = true;
    for (Month month = period.first; month <= period.last; month++) {
        for (size_t i = 0; i < COUNT(kinds); i++) {
            Period part = period_holding(kinds[i], month);
            if (part.first != month || part.kind > period.kind ||
                (!with_parts && part.kind < period.kind))
                continue;
            add_period_row(table, catalogue, part);
            if (part.kind == PERIOD_QUARTER)
                add_group_rows(table, catalogue, part);
        }
    }
}

static bool has_grid(const Overview *overview, Period year)
{
    EACH (books, &overview->years)
        if (books->period.first == year.first)
            return true;
    return false;
}

/* Those that neither the periods' tables nor the grids have. */
static bool is_left_over(const Overview *overview, const OutputFile *output)
{
    if (output->kind == OUTPUT_LETTER)
        return letter_is_due(overview, output->ship);
    return output->was_asked_for ||
           (output->ship != NO_SHIP && !has_grid(overview, output->period));
}

static void add_by_name(Sheet *sheet, const Overview *overview, bool blanks, Phrase caption)
{
    Table *table = table_new(sheet, "", "file");
    table->has_no_header = true;
    table->look = LOOK_FOLDED;
    table->caption = report_say(sheet->report, caption);
    EACH (output, &overview->catalogue->list) {
        if (output->path == NULL ||
            (blanks ? !text_starts(output->path, "templates/") : !is_left_over(overview, output)))
            continue;
        table_row(table, ROW_PLAIN);
        put_output_link(table, "file", output, blanks ? output->path : path_name(output->path));
    }
}

void add_documents(Report *report, const Overview *overview)
{
    Sheet *sheet = section_new(report, N_("Documents"));
    EACH (output, &overview->catalogue->list) {
        if (output->kind != OUTPUT_WORKBOOK || output->period.kind != PERIOD_YEAR ||
            output->was_asked_for)
            continue;
        add_output_table(sheet, overview->catalogue, output->period, true);
        Table *table = LIST_LAST(&sheet->blocks)->table;
        table->caption = wording_period(&report->arena, output->period, report->language);
        table->look = sheet->blocks.count > 1 ? LOOK_FOLDED : LOOK_PLAIN;
    }
    add_by_name(sheet, overview, false, N_("Other documents"));
    add_by_name(sheet, overview, true, N_("Blank forms"));
}

#include "report/xlsx/rules.h"

#include "base/text.h"
#include "report/xlsx/formula.h"

enum { LAST_CHECKED_ROW = 9999, LONGEST_MESSAGE = 250, LONGEST_TITLE = 30 };

/* Returns what to say of a value that fails the check. */
static const char *set_check(lxw_data_validation *check, const Column *column, Report *report)
{
    const Rule *rule = column->rule;
    if (rule->end_row > rule->first_row) {
        check->validate = LXW_VALIDATION_TYPE_LIST_FORMULA;
        check->show_error = rule->only_offers ? LXW_VALIDATION_OFF : LXW_VALIDATION_ON;
        check->value_formula =
            arena_format(&report->arena, "='%s'!$A$%zu:$A$%zu", rule->list->sheet->name,
                         item_address(rule->list, rule->first_row, 0).row + 1,
                         item_address(rule->list, rule->end_row, 0).row);
        return report_say(report, N_("Choose from the list."));
    }
    if (column->show == SHOW_TEXT || column->show == SHOW_PROSE)
        return "";
    check->criteria = LXW_VALIDATION_CRITERIA_BETWEEN;
    if (!shows_number(column->show)) {
        check->validate = LXW_VALIDATION_TYPE_DATE;
        check->minimum_datetime = (lxw_datetime){FIRST_YEAR, 1, .day = 1};
        check->maximum_datetime = (lxw_datetime){LAST_YEAR, 12, .day = 31};
        return report_say(report, N_("Enter a date, with its time if it has one."));
    }
    check->validate =
        column->show == SHOW_COUNT ? LXW_VALIDATION_TYPE_INTEGER : LXW_VALIDATION_TYPE_DECIMAL;
    check->minimum_number = fmax(rule->least, -1e12);
    check->maximum_number = fmin(rule->most, 1e12);
    return report_fill(report,
                       isfinite(rule->most)    ? N_("Enter a number from {0.g} to {1.g}.")
                       : isfinite(rule->least) ? N_("Enter a number, {0.g} or more.")
                                               : N_("Enter a number."),
                       &(Placeholders){.figures = {rule->least, rule->most}});
}

lxw_error xlsx_add_rules(lxw_worksheet *worksheet, const Table *table)
{
    Report *report = table->sheet->report;
    lxw_row_t top = (lxw_row_t)table->top;
    lxw_error error = LXW_NO_ERROR;
    EACH (column, &table->columns) {
        if (column->rule == NULL || error != LXW_NO_ERROR)
            continue;
        lxw_col_t at = (lxw_col_t)(column - table->columns.items);
        lxw_data_validation check = {
            .validate = LXW_VALIDATION_TYPE_ANY,
            .input_title = text_shorten(
                &report->arena, text_printable(&report->arena, column->heading), LONGEST_TITLE),
            .input_message = text_shorten(&report->arena, column->rule->hint, LONGEST_MESSAGE)};
        error = worksheet_data_validation_cell(worksheet, top, at, &check);
        check.error_message = arena_text(&report->arena, set_check(&check, column, report));
        if (error == LXW_NO_ERROR)
            error = worksheet_data_validation_range(worksheet, top + 1, at, LAST_CHECKED_ROW, at,
                                                    &check);
    }
    return error;
}

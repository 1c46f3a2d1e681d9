/* The dispatcher's list: what speed to order each ship that is on passage. */
#include "report/links.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

static const struct {
    const char *key;
    Phrase name;
} STATES[] = {
    [ORDER_LATE] = {"late", N_("will be late")},
    [ORDER_TIME_IN_HAND] = {"time_in_hand", N_("time in hand: slow down")},
    [ORDER_ON_TIME] = {"on_time", N_("on time")},
    [ORDER_PLANNED] = {"planned", N_("not begun")},
    [ORDER_NO_DUE_TIME] = {"no_due_time", N_("no due time")},
    [ORDER_ARRIVAL_MISSING] = {"arrival_missing", N_("seems to have arrived")},
};

static const char *remark_on(Report *report, const SpeedOrder *order)
{
    static const Phrase limits[] = {
        [ADVICE_MINIMUM] = N_("This is the minimum economic speed (§3.4)."),
        [ADVICE_ZONE_EDGE] = N_("This is the upper edge of a barred zone (§3.2.3)."),
        [ADVICE_NO_ECONOMY] = N_("Economy mode is not allowed (§1.1.2).")};
    Buffer remark = {0};
    if (order->state == ORDER_ARRIVAL_MISSING)
        return report_say(
            report,
            N_("Its log has covered the distance. Write the arrival in the table of passages."));
    if (order->is_log_old && report_is_data(report))
        buffer_add_item(
            &remark, " ",
            report_fill(report,
                        N_("The log has nothing after {0.t}, and is too old to judge "
                           "by: ask the ship for its reports."),
                        &(Placeholders){
                            .figures = {(double)LARGER(order->log_end, order->passage.departed)}}));
    if (order->state == ORDER_ON_TIME && order->speed_kn - order->present_kn >= 0.05)
        buffer_add_item(&remark, " ",
                        report_fill(report,
                                    N_("It need speed up only to keep the reserve of {0.0} h."),
                                    &(Placeholders){.figures = {order->reserve_h}}));
    if (order->gap_h > 0)
        buffer_add_item(&remark, " ",
                        report_fill(report, N_("The log lacks {0.0} h, whose miles are estimated."),
                                    &(Placeholders){.figures = {order->gap_h}}));
    if (order->late_at_best_h > 0)
        buffer_add_item(
            &remark, " ",
            report_fill(report,
                        N_("Even at this speed, the technical one, it will be {0.0} h late."),
                        &(Placeholders){.figures = {ceil(order->late_at_best_h)}}));
    if (!is_empty(order->speed_kn) && order->advice != ADVICE_COMPUTED)
        buffer_add_item(&remark, " ", report_say(report, limits[order->advice]));
    return buffer_finish(&remark, &report->arena);
}

static void add_order(Table *table, const Registry *registry, const SpeedOrder *order)
{
    Report *report = table->sheet->report;
    const Passage *passage = &order->passage;
    table_row(table, ROW_PLAIN);
    put_text(table, "ship", ship_name(registry, passage->ship));
    put_link(table, "ship", link_to_ship(report, passage->ship, month_of(passage->departed)));
    bool is_stale = order->is_log_old && order->state != ORDER_ARRIVAL_MISSING;
    const char *state = report_say(report, STATES[order->state].name);
    put_text(table, "state",
             report_is_data(report) ? STATES[order->state].key
             : is_stale
                 ? report_fill(report, N_("{a}; the log is old"), &(Placeholders){.texts = {state}})
                 : state);
    put_tone(table, "state",
             order->state == ORDER_LATE ? TONE_FAULT
             : is_stale                 ? TONE_INCOMPLETE
                                        : TONE_NONE);
    put_number(table, "speed_kn", order->speed_kn);
    put_number(table, "reserve_h", order->reserve_h);
    put_number(table, "just_in_time_kn", order->just_in_time_kn);
    put_number(table, "present_kn", order->present_kn);
    put_number(table, "miles_to_go", order->miles_to_go);
    put_text(table, "voyage", passage->voyage);
    put_text(table, "to_port", passage->to_port);
    put_number(table, "departed", (double)passage->departed);
    put_number(table, "due", time_figure(passage->due));
    put_number(table, "expected", time_figure(order->expected));
    put_number(table, "log_end", time_figure(order->log_end));
    put_number(table, "log_too_old", order->is_log_old);
    put_number(table, "saving_t", order->saving_t);
    put_number(table, "saving_money", order->money);
    put_text(table, "remark", remark_on(report, order));
}

static void note_old_logs(Sheet *sheet, const SpeedOrders *orders)
{
    Time latest = NO_TIME;
    size_t count = 0;
    EACH (order, &orders->list) {
        if (!order->is_log_old || order->state == ORDER_ARRIVAL_MISSING)
            continue;
        Time end = LARGER(order->log_end, order->passage.departed);
        latest = count++ == 0 ? end : LARGER(latest, end);
    }
    if (count > 0)
        sheet_notice(
            sheet, TONE_INCOMPLETE,
            report_fill(sheet->report,
                        N_("The logs marked as old have nothing after {0.t}, and are too old to "
                           "judge by: ask those ships for their reports."),
                        &(Placeholders){.figures = {(double)latest}}));
}

void report_orders(Report *report, const SpeedOrders *orders)
{
    report->is_state_a_time = true;
    report->state =
        report_fill(report, N_("Worked out for {0.t}, and written again when anything changes."),
                    &(Placeholders){.figures = {(double)orders->at}});
    Sheet *sheet = sheet_new(report, N_("Orders"), N_("Speeds to order (§2.2.2)"), true);
    /* A page or a sheet would push the remarks out of sight, so there they stand below. */
    bool has_room = report->format != FORMAT_XLSX && report->format != FORMAT_HTML;
    Table *table = table_new(
        sheet, "orders",
        report_is_data(report)
            ? "ship state speed_kn present_kn miles_to_go due expected saving_t saving_money "
              "voyage "
              "to_port departed log_end log_too_old remark reserve_h just_in_time_kn"
            : "ship state speed_kn reserve_h just_in_time_kn present_kn miles_to_go due expected "
              "saving_t saving_money");
    if (has_room && !report_is_data(report))
        table_add_columns(table, "remark");
    table_head(table, "reserve_h", N_("Reserve that it keeps, h"));
    table_round(table, "reserve_h", SHOW_0);
    table_head(table, "speed_kn", N_("Speed to steam, kn"));
    table_head(table, "saving_t", N_("Would save, t"));
    table_head(table, "saving_money", N_("Would save, ¤"));
    table_round(table, "saving_t", SHOW_1);
    table_round(table, "saving_money", SHOW_0);
    table_as_list(table, 1);
    EACH (order, &orders->list)
        add_order(table, orders->registry, order);
    note_old_logs(sheet, orders);
    EACH (order, &orders->list) {
        const char *remark = has_room ? "" : remark_on(report, order);
        if (remark[0] != '\0')
            sheet_note(sheet,
                       arena_format(&report->arena, "%s. %s",
                                    ship_name(orders->registry, order->passage.ship), remark));
    }
    sheet_note(
        sheet,
        report_say(
            report,
            orders->list.count == 0
                ? N_("Every passage has its arrival, so there is nothing to order.")
                : N_("Each speed is by App. 1, from the end of the ship's log. It keeps a reserve "
                     "for delays: the passage's own, or a tenth of the time. The saving is in "
                     "standard fuel, "
                     "against the present speed, or the assigned one if the passage has not begun. "
                     "It is negative where the ship must speed up.")));
}

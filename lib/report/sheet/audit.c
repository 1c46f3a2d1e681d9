/* The audit: a section for each kind of check. */
#include "report/finding_texts.h"
#include "report/sheet/reports.h"
#include "report/sheet/sheets.h"

typedef struct {
    const char *key;
    Phrase sheet; /* none to go on under the last */
    Phrase caption;
    Phrase stated; /* the headings of the two figures; none if it has no figures */
    Phrase ours;
} Section;

static const Section SECTIONS[] = {
    [CHECK_STATEMENT] = {"statement",
                         {"Statements", "Отчеты МЕХ-1"},
                         {"Statements against the log", "Отчеты МЕХ/1 и журнал"},
                         {"Statement", "В отчете"},
                         {"Log", "По журналу"}},
    [CHECK_CLAIM] = {"claim",
                     {0},
                     {"Claimed norms and savings against ours",
                      "Заявленные нормы и экономия и наш расчет"},
                     {"Claimed", "Заявлено"},
                     {"Ours", "По расчету"}},
    [CHECK_PAYMENT] = {"payment",
                       {"Payments", "Выплаты"},
                       {"Payments against what is due", "Выплаты и начисленные премии"},
                       {"Paid", "Выплачено"},
                       {"Due", "Начислено"}},
    [CHECK_METHODS] = {"methods",
                       {"Methods", "Методы"},
                       {"App. 5 beside App. 8", "Экономия по прил. 5 и по прил. 8"},
                       {"By the other method, t", "По другому методу, т"},
                       {"Credited, t", "Зачтено, т"}},
    [CHECK_CORRECTION] =
        {"correction", {"Corrections", "Исправления"}, {"Corrections", "Исправления"}, {0}, {0}},
    [CHECK_MOVEMENT] = {"movement",
                        {"Changes", "Изменения"},
                        {"How corrections, withdrawals and registry changes moved the savings",
                         "Как исправления, отзывы и правки справочников изменили экономию"},
                        {"Before, t", "Было, т"},
                        {"After, t", "Стало, т"}},
    [CHECK_YEAR_PRICE] = {"year_price",
                          {0},
                          {"Changes of the year's own price", "Изменения средней цены года"},
                          {"Before", "Было"},
                          {"After", "Стало"}},
    [CHECK_LATE_DATA] = {"late_data",
                         {"Late data", "Поздние данные"},
                         {"Closed months that later data would change",
                          "Закрытые месяцы, которые изменили бы поздние данные"},
                         {0},
                         {0}},
    [CHECK_REOPENED] = {"reopened",
                        {0},
                        {"Reopened months: as they were closed, and now",
                         "Заново открытые месяцы: при закрытии и теперь"},
                        {"Before, t", "Было, т"},
                        {"Now, t", "Теперь, т"}},
    [CHECK_HOLD] = {"hold", {"Holds", "Удержания"}, {"Held months", "Удержанные месяцы"}, {0}, {0}},
    [CHECK_ACCEPTED] =
        {"accepted_hold", {0}, {"Accepted holds", "Принятые при закрытии удержания"}, {0}, {0}},
};

static const Phrase VERDICTS[] = {{"agrees", "сходится"},
                                  {"differs", "РАСХОДИТСЯ"},
                                  {"unpaid", "не выплачено"},
                                  {"noted", "к сведению"}};

static const char *record_text(Report *report, const JournalRecord *record)
{
    static const Phrase deeds[] = {
        [ACTION_REGISTRY] = {"registry change, {c}", "правка справочника, {c}"},
        [ACTION_IMPORT] = {"correction", "исправление данных"},
        [ACTION_REREAD] = {"{c} read again", "повторное чтение, {c}"},
        [ACTION_WITHDRAW] = {"{c} withdrawn", "отзыв файла {c}"},
        [ACTION_ACCEPT] = {"accepted: {d}", "принято: {d}"},
        [ACTION_CLOSE] = {"closed", "закрыто"},
        [ACTION_REOPEN] = {"reopened: {d}", "открыто заново: {d}"},
        [ACTION_UNKNOWN] = {"?"},
    };
    Gaps gaps = {{(double)record->number},
                 {record->time, record->user, record->subject, record->detail}};
    return arena_format(
        &report->arena, "%s %s", report_fill(report, deeds[record->action], &gaps),
        report_fill(report, PHRASE("(record {0.0}, {a}, {b})", "(запись {0.0}, {a}, {b})"), &gaps));
}

static const char *remark_of(Report *report, const Check *check)
{
    Buffer remark = {0};
    if (check->holds != 0)
        buffer_add_text(&remark, report_fill(report, PHRASE("held: {a}", "удержано: {a}"),
                                             &(Gaps){.texts = {holds_text(report, check->holds)}}));
    if (check->finding != NULL)
        buffer_add_item(&remark, "; ", finding_message(report, check->finding));
    if (check->record != NULL)
        buffer_add_item(&remark, "; ", record_text(report, check->record));
    if (check->movement != NULL &&
        figures_differ(check->movement->before_money, check->movement->after_money))
        buffer_add_item(
            &remark, "; ",
            report_fill(
                report, PHRASE("money from {0.2} to {1.2}", "в деньгах с {0.2} до {1.2}"),
                &(Gaps){.figures = {check->movement->before_money, check->movement->after_money}}));
    return buffer_finish(&remark, &report->arena);
}

static void add_check(Table *table, const Books *books, const Check *check)
{
    Report *report = table->sheet->report;
    const ColumnSpec *column =
        check->item == NULL || check->kind == CHECK_PAYMENT ? NULL : column_spec(check->item);
    table_row(table, check->verdict == VERDICT_DIFFERS ? ROW_SUBTOTAL : ROW_PLAIN);
    put_text(table, "check", SECTIONS[check->kind].key);
    put_text(table, "group", check->group);
    put_text(table, "ship",
             check->ship == NO_SHIP && !report_is_data(report)
                 ? check->group
                 : ship_name(books->registry, check->ship));
    put_text(table, "period", arena_text(&report->arena, period_text(check->period).text));
    put_text(table, "item",
             column == NULL || report_is_data(report) ? check->item
                                                      : report_heading(report, column->heading));
    put_number(table, "stated", check->stated);
    put_number(table, "ours", check->ours);
    bool is_change = check->kind >= CHECK_MOVEMENT && check->kind <= CHECK_REOPENED;
    if (is_change)
        put_formula(table, "difference", figure_or(check->ours, 0) - figure_or(check->stated, 0),
                    "[ours]-[stated]");
    else
        put_formula(table, "difference", check->stated - check->ours, "[stated]-[ours]");
    put_number(table, "tolerance", check->tolerance);
    put_word(table, "verdict",
             check->verdict == VERDICT_DIFFERS && !report_is_data(report)
                 ? PHRASE("DIFFERS", VERDICTS[check->verdict].ru)
                 : VERDICTS[check->verdict]);
    put_place(table, check->file, check->line, 0);
    put_text(table, "remark", remark_of(report, check));
}

static Table *new_section(Sheet *sheet, CheckKind kind)
{
    const Section *section = &SECTIONS[kind];
    Table *table = table_new(sheet, section->key, "ship period");
    if (kind <= CHECK_PAYMENT)
        table_add_columns(table, kind == CHECK_PAYMENT
                                     ? "item stated ours difference verdict file line remark"
                                     : "item stated ours difference tolerance verdict file line");
    else
        table_add_columns(table, section->stated.en != NULL ? "stated ours difference remark"
                                 : kind == CHECK_CORRECTION ? "file line remark"
                                                            : "remark");
    table->caption = report_say(sheet->report, section->caption);
    if (section->stated.en != NULL) {
        table_head(table, "stated", section->stated);
        table_head(table, "ours", section->ours);
    }
    if (kind == CHECK_PAYMENT) {
        table_head(table, "ship", PHRASE("Ship or group", "Судно или группа"));
        table_head(table, "item", PHRASE("Position", "Должность"));
        EACH (column, &table->columns)
            column->show = column->show == SHOW_3 ? SHOW_2 : column->show;
    }
    return table;
}

static void add_sections(Report *report, const Books *books, const Checks *checks, Phrase title)
{
    Sheet *sheet = NULL;
    Phrase sheet_name = {0};
    for (CheckKind kind = 0; kind < COUNT(SECTIONS); kind++) {
        Table *table = NULL;
        sheet = SECTIONS[kind].sheet.en != NULL ? NULL : sheet;
        sheet_name = SECTIONS[kind].sheet.en != NULL ? SECTIONS[kind].sheet : sheet_name;
        EACH (check, checks) {
            /* On a terminal, what agrees would bury what does not. */
            if (check->kind != kind ||
                (report->format == FORMAT_TEXT && check->verdict == VERDICT_AGREES))
                continue;
            sheet = sheet != NULL ? sheet : sheet_new(report, sheet_name, title, true);
            table = table != NULL ? table : new_section(sheet, kind);
            add_check(table, books, check);
        }
    }
}

void report_audit(Report *report, const Books *books, const Checks *checks, double tolerance_pct)
{
    Phrase title = {"Audit of economy-mode savings and bonuses",
                    "Проверка экономии топлива и премий"};
    describe_books(report, books);
    Sheet *sheet = sheet_new(report, PHRASE("Audit", "Проверка"), title, false);
    if (report_is_data(report)) {
        Table *table = table_new(sheet, "audit",
                                 "check verdict group ship period item stated ours difference "
                                 "tolerance file line remark");
        EACH (check, checks)
            add_check(table, books, check);
        return;
    }
    Gaps gaps = {.figures = {[COUNT(VERDICTS)] = tolerance_pct}};
    EACH (check, checks)
        gaps.figures[check->verdict]++;
    sheet_note(sheet, report_fill(report,
                                  PHRASE("Figures that differ: {1.0}. Figures that agree: {0.0}. "
                                         "Bonuses due with no payment on record: {2.0}.",
                                         "Расхождений: {1.0}. Совпадений: {0.0}. Начисленных "
                                         "премий без записи о выплате: {2.0}."),
                                  &gaps));
    sheet_note(sheet, report_fill(report,
                                  PHRASE("Tolerance: {4.g}% of our figure, but at least 0.5 (0.005 "
                                         "for the power factor); 0.01 for money.",
                                         "Допуск: {4.g}% расчетного значения, но не менее 0,5 (для "
                                         "коэффициента мощности 0,005); для денег 0,01."),
                                  &gaps));
    sheet_signature(sheet, PHRASE("Auditor", "Проверил"));
    add_sections(report, books, checks, title);
}

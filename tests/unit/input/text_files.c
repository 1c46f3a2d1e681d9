/* Text files as people save them: the same figures, or a refusal that names the line. */
#include "unit/fleet.h"

#include <iconv.h>

#define LOG "ship,start,end,mode,load,miles,power_kw,fuel_hfo_t,note\n"
#define DAY_1 "Alfa,2025-04-01 00:00,2025-04-02 00:00,"
#define DAY_2 "Alfa,2025-04-02 00:00,2025-04-03 00:00,"
#define RUSSIAN_FUELS "grade,calorific_factor,aliases\nhfo,1,мазут\nmgo,2,дизельное\n"

static Operation april(void)
{
    return fleet_month(ALFA, APRIL)->account.operation;
}

START_TEST(a_russian_log_reads_the_same_in_any_encoding)
{
    static const char *const encodings[] = {"UTF-8",  "UTF-16", "UTF-16LE", "UTF-16BE",
                                            "CP1251", "CP866",  "KOI8-R"};
    for (size_t i = 0; i < COUNT(encodings); i++) {
        char text[] = "Судно;Начало;Окончание;Режим;Загрузка;Мили;Мощность, кВт;Мазут (т)\n"
                      "Ладога;01.04.2025 0:00;05.04.2025 24:00;ЭХ;в грузу;1 560,5;3 750;71,1\n";
        char encoded[2 * sizeof text];
        char *from = text;
        char *to = encoded;
        iconv_t encoder = iconv_open(encodings[i], "UTF-8");
        ck_assert_uint_eq(
            iconv(encoder, &from, &(size_t){strlen(text)}, &to, &(size_t){sizeof encoded}), 0);
        iconv_close(encoder);
        fleet_start(
            (Tables){.fuels = RUSSIAN_FUELS, .ships = "ship,series,group\nЛадога,Curved,Dry\n"});
        fleet_send_bytes("inbox/log.csv", encoded, (size_t)(to - encoded));
        ck_assert_msg(april().underway_h == 120 && april().miles == 1560.5 &&
                          april().fuel_std_t == 71.1,
                      "%s", encodings[i]);
    }
}
END_TEST

START_TEST(quotes_stay_in_their_cell)
{
    static const char *const cases[][2] = {
        {LOG DAY_1 FULL ",m/v \"Volga\" is late\n", "m/v \"Volga\" is late"},
        {LOG DAY_1 FULL ",\"Volga\" is late\n", "\"Volga\" is late"},
        {LOG DAY_1 FULL ",\"two\nlines, and \"\"quotes\"\"\"\n", "two\nlines, and \"quotes\""},
        {LOG DAY_1 FULL ",a 5\" pipe\n", "a 5\" pipe"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        fleet_start((Tables){0});
        Buffer log = {0};
        buffer_format(&log, "%s" DAY_2 FULL ",\n", cases[i][0]);
        fleet_send("inbox/log.csv", log.bytes);
        buffer_free(&log);
        ck_assert_str_eq(fleet.entries[ALFA].items[0].note, cases[i][1]);
        ck_assert_near(april().miles, 960);
    }
}
END_TEST

START_TEST(what_would_have_to_be_guessed_is_refused_with_its_place_and_cause)
{
    static const char *const cases[][3] = {
        {LOG "Аlfa,2025-04-01,2025-04-02," FULL ",\n", ":2: ship", "Latin and Cyrillic letters"},
        {LOG DAY_1 "full,laden,480,8000,48,5,late\n", ":2:", "comma inside a number"},
        {"ship,date,mode,miles,\"hfo, bbl\"\nAlfa,2025-04-01,full,480,48\n", ":1:", "unit"},
        {"ship,date,mode,miles,fuel_hof_t\nAlfa,2025-04-01,full,480,48\n", ":1:", "is not a grade"},
        {"ship,date,mode,miles,a\nAlfa,2025-04-01,full,480,48\n", ":1: fuel", "no such column"},
        {"ship,date,mode,miles,miles,hfo\nAlfa,2025-04-01,full,480,480,48\n", ":1: miles", "again"},
        {LOG DAY_1 "economy,,360,3375,20,\n", ":2: load", "needs its load"},
        {LOG DAY_1 FULL ",\n" DAY_2 "full,laden,48", ":3:", "cut short"},
        {LOG "Alfa,2025-04-01,2052-04-02," FULL ",\n", ":2: end", "year mistyped"},
        {LOG DAY_1 "full,laden,inf,8000,48,\n", ":2: miles", "not a number"},
        {LOG DAY_1 "full,laden,1e400,8000,48,\n", ":2: miles", "not a number"},
        {LOG DAY_1 FULL ",\"late\n" DAY_2 FULL ",\n", ":2:", "quote"},
        {LOG DAY_1 FULL ",\nAlfa,2025-04-01 12:00,2025-04-03 00:00," FULL ",\n", ":3: start",
         "overlaps line 2"},
    };
    fleet_start((Tables){0});
    for (size_t i = 0; i < COUNT(cases); i++) {
        const char *refusal = fleet_refusal(cases[i][0], strlen(cases[i][0]));
        ck_assert_has(refusal, cases[i][1]);
        ck_assert_has(refusal, cases[i][2]);
    }
}
END_TEST

START_TEST(an_unread_column_holds_a_month_only_if_it_looks_like_fuel_that_is_not_counted)
{
    static const struct {
        const char *headings;
        const char *figures;
        bool is_held;
    } cases[] = {
        {"GEN LSFO consumed", "1.5", true},
        {"VLSFO", "3.4", true},
        {"\"Расход котла, т\"", "0.7", true},
        {"ДТ", "1", true},
        {"Boiler HFO cons", "1.5", true},
        {"GEN LSFO consumed", "0", false},
        {"ROB LSFO", "120", false},
        {"Fuel rate mt/day", "20.6", false},
        {"Fresh water consumed", "6", false},
        {"Cyl oil consumption", "300", false},
        {"Расход масла", "0.2", false},
        {"HFO sulphur %", "0.5", false},
        {"в т.ч. мазут на котел", "1.5", false},
        {"ME HFO cons,AE HFO cons", "15,2.2", false},
        {"Total fuel consumed", "20.6", false},
        {"Total fuel consumed", "22.1", true},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        fleet_start((Tables){.fuels = "grade,calorific_factor\nhfo,1.37\nmgo,1.45\n"});
        Buffer log = {0};
        buffer_format(&log,
                      "ship,start,end,mode,load,miles,fuel_hfo_t,fuel_mgo_t,%s\n" DAY_1
                      "economy,laden,360,17.2,3.4,%s\n",
                      cases[i].headings, cases[i].figures);
        fleet_send("inbox/log.csv", log.bytes);
        buffer_free(&log);
        ck_assert_msg(count_findings(&fleet_month(ALFA, APRIL)->findings,
                                     FINDING_HELD_UNREAD_FUEL) == cases[i].is_held,
                      "%s: %s", cases[i].headings, cases[i].figures);
    }
}
END_TEST

SUITE(text_files, a_russian_log_reads_the_same_in_any_encoding, quotes_stay_in_their_cell,
      what_would_have_to_be_guessed_is_refused_with_its_place_and_cause,
      an_unread_column_holds_a_month_only_if_it_looks_like_fuel_that_is_not_counted)

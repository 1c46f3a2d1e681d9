/* Made-up forms of a known log, read through their unedited drafts. */
#include "unit/suites.h"

#include "base/text.h"
#include "input/draft/layout_draft.h"
#include "method/overlap/timeline.h"

enum { DAYS = 20, FORMS = 60 };

typedef struct {
    double underway_h;
    double miles;
    double fuel_t;
    Entry last; /* for its figures alone */
    bool is_read;
    bool is_unsure;
} Reading;

static Reading read_by(const char *layout, const char *file)
{
    Rulebook rulebook = {0};
    Document document = {0};
    Entries entries = {0};
    Timeline log = {0};
    ck_assert(fixture_rulebook(&rulebook, layout, layout == NULL ? 0 : strlen(layout)));
    fixture_read(&document, &rulebook, file, strlen(file), false);
    Reading reading = {.is_read = document.is_sound};
    if (document.is_sound)
        spool_load(&document.entries, document.entries.months.items, NULL, &entries);
    timeline_build(&entries, &log);
    EACH (stretch, &log) {
        reading.underway_h += stretch->underway_h;
        reading.miles += stretch->entry->miles;
        reading.fuel_t += entry_natural_t(stretch->entry);
        reading.last = *stretch->entry;
        reading.is_unsure |= stretch->entry->unread_fuel[0] != '\0';
    }
    LIST_FREE(&log);
    LIST_FREE(&entries);
    document_free(&document);
    rulebook_free(&rulebook);
    return reading;
}

static Reading read_by_draft(const char *file)
{
    Rulebook rulebook = {0};
    LayoutDraft draft = {0};
    Faults faults = {0};
    Spill bytes = {0};
    Buffer layout = {0};
    ck_assert(fixture_rulebook(&rulebook, NULL, 0));
    spill_add(&bytes, file, strlen(file));
    ck_assert(layout_draft(&(InputFile){"inbox/log.csv", &bytes}, &rulebook, &draft, &faults));
    layout_draft_write_csv(&draft, &layout);
    Reading reading = read_by(layout.bytes, file);
    reading.is_unsure |= strstr(layout.bytes, "UNSURE") != NULL;
    buffer_free(&layout);
    spill_free(&bytes);
    faults_free(&faults);
    layout_draft_free(&draft);
    rulebook_free(&rulebook);
    return reading;
}

typedef enum {
    HOURS,
    MILES,
    HFO,
    MGO, /* every form has these */
    SPEED,
    SLOW_HOURS,
    PERIOD,
    GROUND_MILES,
    MILES_SO_FAR,
    HOURS_SO_FAR,
    HFO_SO_FAR,
    HFO_LEFT,
    MEAN_SPEED,
    GENERATOR,
    COLUMNS
} Quantity;

static const char *const HEADINGS[COLUMNS][3] = {
    [HOURS] = {"Steaming time", "hours_slc", "ME running hrs"},
    [MILES] = {"Distance", "Distance - Sea [NM]", "Log dist"},
    [HFO] = {"HFO cons", "HFO bunkers consumption last 24 hrs", "мазут"},
    [MGO] = {"MGO cons", "MGO used", "MGO (mt)"},
    [SPEED] = {"Speed", "Avg speed kn", "STW"},
    [SLOW_HOURS] = {"slow_steaming_hours", "Eco sailing time", "Bad weather hours"},
    [PERIOD] = {"Hours since last report", "Elapsed time", "Period h"},
    [GROUND_MILES] = {"Distance - Ground [NM]", "GPS distance", "Observed dist"},
    [MILES_SO_FAR] = {"Total distance", "Voyage miles", "Distance since departure"},
    [HOURS_SO_FAR] = {"Total steaming time", "Hours since departure", "Sailing hours voyage"},
    [HFO_SO_FAR] = {"HFO cons since departure", "Total HFO cons", "HFO voyage"},
    [HFO_LEFT] = {"HFO ROB", "HFO in tanks", "HFO at noon"},
    [MEAN_SPEED] = {"Average speed since departure", "Mean since departure", "Voyage speed"},
    [GENERATOR] = {"dg1_kw", "Power No 2", "Hotel load kW"},
};

/* Two passages, each with a short first and last day. */
static void make_day(int day, uint64_t *seed, double *figures)
{
    int leg = day % 10;
    if (leg == 0)
        figures[MILES_SO_FAR] = figures[HOURS_SO_FAR] = figures[HFO_SO_FAR] = 0;
    figures[HOURS] = leg > 7 ? 0 : leg % 7 == 0 ? round(random_between(seed, 5, 20)) : 24;
    figures[SPEED] = leg > 7 ? 0 : round(random_between(seed, 120, 155)) / 10;
    figures[MILES] = round(figures[SPEED] * figures[HOURS]);
    figures[HFO] = round(figures[HOURS] * random_between(seed, 7, 10)) / 10;
    figures[MGO] = round(random_between(seed, 20, 40)) / 10;
    figures[SLOW_HOURS] = leg % 3 == 1 ? figures[HOURS] : 0;
    figures[PERIOD] = 24;
    figures[GROUND_MILES] = round(figures[MILES] * random_between(seed, 0.94, 1.02));
    figures[MILES_SO_FAR] += figures[MILES];
    figures[HOURS_SO_FAR] += figures[HOURS];
    figures[HFO_SO_FAR] += figures[HFO];
    figures[HFO_LEFT] -= figures[HFO];
    figures[MEAN_SPEED] = figures[MILES_SO_FAR] / figures[HOURS_SO_FAR];
    figures[GENERATOR] = round(random_between(seed, 450, 600));
}

static Reading make_form(uint64_t seed, Buffer *form)
{
    Quantity order[COLUMNS] = {0};
    size_t count = 0;
    for (Quantity quantity = 0; quantity < COLUMNS; quantity++) {
        if (quantity > MGO && random_between(&seed, 0, 1) < 0.4)
            continue;
        size_t place = (size_t)random_between(&seed, 0, (double)count + 0.999);
        order[count++] = order[place];
        order[place] = quantity;
    }
    buffer_add_text(form, "Vessel,Report date");
    for (size_t i = 0; i < count; i++)
        buffer_format(form, ",%s", HEADINGS[order[i]][(size_t)random_between(&seed, 0, 2.999)]);
    Reading truth = {0};
    double figures[COLUMNS] = {[HFO_LEFT] = 900};
    for (int day = 0; day < DAYS; day++) {
        make_day(day, &seed, figures);
        buffer_format(form, "\nЛадога,2025-03-%02d", day + 1);
        for (size_t i = 0; i < count; i++)
            buffer_format(form, ",%.1f", figures[order[i]]);
        truth.underway_h += figures[HOURS];
        truth.miles += figures[MILES];
        truth.fuel_t += figures[HFO] + figures[MGO];
    }
    buffer_add_char(form, '\n');
    return truth;
}

START_TEST(a_draft_is_right_or_unsure_and_seldom_unsure)
{
    int right = 0;
    for (uint64_t seed = 1; seed <= FORMS; seed++) {
        Buffer form = {0};
        Reading truth = make_form(seed, &form);
        Reading read = read_by_draft(form.bytes);
        bool is_right = fabs(read.underway_h - truth.underway_h) + fabs(read.miles - truth.miles) +
                                fabs(read.fuel_t - truth.fuel_t) <
                            0.01 &&
                        is_empty(read.last.power_kw);
        ck_assert_msg(is_right || read.is_unsure,
                      "%g h for %g, %g miles for %g, %g t for %g: %.900s", read.underway_h,
                      truth.underway_h, read.miles, truth.miles, read.fuel_t, truth.fuel_t,
                      form.bytes);
        right += is_right;
        buffer_free(&form);
    }
    ck_assert_int_ge(right, FORMS * 9 / 10);
}
END_TEST

START_TEST(a_value_may_stand_in_several_columns)
{
    Reading read = read_by_draft(
        "Vessel,Start Time,Start Date,End Date,End Time,Dist,HFO,Lat deg,Min,N/S,Lon deg,Min,E/W\n"
        "Ладога,20:00,13-Mar-25,14-Mar-25,12:00,224,12,13,18,S,32,30,W\n"
        "Ладога,12:00,14-Mar-25,16-Mar-25,02:00,532,30,14,18,S,31,30,W\n");
    ck_assert_near(read.underway_h, 16 + 38);
    ck_assert_near(read.last.position.latitude, -14.3);
    ck_assert_near(read.last.position.longitude, -31.5);
    read = read_by_draft("Vessel,Date,Dist,HOURS_SLC,MINUTES_SLC,HFO\n"
                         "Ладога,2025-03-01,330,23,45,20\nЛадога,2025-03-02,150,10,30,9\n");
    ck_assert_near(read.underway_h, 23.75 + 10.5);
}
END_TEST

START_TEST(the_miles_show_minutes_after_a_point)
{
    Reading read =
        read_by_draft("Vessel,Date,Dist,Speed,Steaming time,HFO\n"
                      "Ладога,2025-03-01,329,14,23.30,20\nЛадога,2025-03-02,129,12,10.45,9\n"
                      "Ладога,2025-03-03,360,15,24.00,22\n");
    ck_assert_near(read.underway_h, 23.5 + 10.75 + 24);
}
END_TEST

START_TEST(a_heading_may_have_its_unit_anywhere)
{
    Reading read =
        read_by_draft("Vessel,Date,Dist,Minutes steamed,BHP main engine,HFO\n"
                      "Ладога,2025-03-01,330,1410,6000,20\nЛадога,2025-03-02,150,630,6000,9\n");
    ck_assert_near(read.underway_h, 23.5 + 10.5);
    ck_assert_near(read.last.power_kw, 6000 * 0.73549875);
}
END_TEST

START_TEST(hours_that_a_spreadsheet_has_spoilt_are_read_by_the_rest_of_the_row)
{
    ck_assert_near(read_by(NULL,
                           "ship,date,mode,miles,hfo,underway_h\nSvir,2025-03-01,full,330,9,0:00\n"
                           "Svir,2025-03-02,full,345,9,1:00\nSvir,2025-03-03,full,12,1,1:00\n")
                       .underway_h,
                   24 + 25 + 1);
    ck_assert_near(read_by(NULL, "ship,start,end,hours,mode,miles,fuel_t,fuel_type\n"
                                 "Svir,2025-03-01 00:00,2025-03-01 23:30,23.30,full,330,9,hfo\n")
                       .underway_h,
                   23.5);
}
END_TEST

START_TEST(a_noon_that_comes_twice_needs_its_zone)
{
    ck_assert(!read_by(NULL, "ship,end,mode,miles,hfo\nSvir,2025-03-14 "
                             "12:00,full,330,9\nSvir,2025-03-14 12:00,full,334,9\n")
                   .is_read);
    ck_assert_near(read_by(NULL, "ship,end,zone,mode,miles,hfo\nSvir,2025-03-14 12:00,(UTC+12:00) "
                                 "Fiji,full,330,9\nSvir,2025-03-14 12:00,-12,full,334,9\n")
                       .underway_h,
                   48);
}
END_TEST

START_TEST(fuel_is_not_lost_in_silence)
{
    ck_assert(
        read_by(NULL,
                "ship,date,mode,miles,hfo,MGO consumption (t/day)\nSvir,2025-03-01,full,330,9,2\n")
            .is_unsure);
    ck_assert(
        !read_by(
             NULL,
             "ship,date,mode,miles,hfo,HFO consumption (t/day)\nSvir,2025-03-01,full,165,9,18\n")
             .is_unsure);
    ck_assert(!read_by("field,column\nship,ship\ndate,date\nmode,mode\nmiles,miles\nnote,"
                       "Text\nfuel_hfo_t,hfo\nfuel_mgo_t,DO\n",
                       "ship,date,mode,miles,Text,hfo\nSvir,2025-03-01,full,330,,9\n")
                   .is_read);
}
END_TEST

START_TEST(ovd_is_read_as_dnv_defines_it)
{
    Reading read =
        read_by(NULL, "IMO,Date_UTC,Time_UTC,Event,Time_Since_Previous_Report,Distance,ME_1_Work,"
                      "ME_1_Shaft_Gen_Work,ME_Consumption_HFO,ME_Projected_Consumption,DP_"
                      "Consumption_HFO,Latitude_Degree,Latitude_Minutes,Latitude_North_South,"
                      "Longitude_Degree,Longitude_Minutes,Longitude_East_West\n"
                      "9000001,2025-03-02,12:00,Noon,24,336,96000,9600,17,24,1,10,30,S,20,15,W\n"
                      "9000001,2025-03-02,12:00,Noon,24,346,96000,9600,17,24,1,10,30,S,20,15,W\n");
    ck_assert(!read.is_unsure);
    ck_assert_near(read.miles, 346);
    ck_assert_near(read.last.power_kw, 4000);
    ck_assert_near(read.last.position.longitude, -20.25);
}
END_TEST

SUITE(drafts, a_draft_is_right_or_unsure_and_seldom_unsure, a_value_may_stand_in_several_columns,
      the_miles_show_minutes_after_a_point, a_heading_may_have_its_unit_anywhere,
      hours_that_a_spreadsheet_has_spoilt_are_read_by_the_rest_of_the_row,
      a_noon_that_comes_twice_needs_its_zone, fuel_is_not_lost_in_silence,
      ovd_is_read_as_dnv_defines_it)

/* A made-up fleet in round numbers, taken from the text of its files to its books with no store.
 *
 * Each ship has 10,000 kW, and is assigned 20 kn, at 8,000 kW. The norms are 0.25 kg/kW·h under way
 * and 0.025 in port. Laden, the curve has 0.03, 0.05 and 0.1 t a mile at 10, 15 and 20 kn; in
 * ballast, 0.02, 0.04 and 0.065. A tonne of hfo is one of standard fuel, gives 3 t of CO₂, and cost
 * 1,000 in 2024 and 1,200 in 2025. A captain has 1%, a group's superintendent 0.5%, and the
 * fleet's director 0.1%. */
#pragma once

#include "unit/suites.h"

#include "model/month_facts.h"
#include "model/payroll.h"

/* The first two are in the group Dry, and go by the curves. Delta, of Liner, goes by the norm. */
enum { ALFA, BRAVO, DELTA, SHIPS };
enum { JANUARY = 12 * 2025, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, NOVEMBER = JANUARY + 10 };

/* A day's mode, load, miles, power and fuel. At 15 kn it gains 6 h, and by the curve it saves
 * 360 × (0.1 − 0.05) = 18 t. */
#define ECONOMY "economy,laden,360,3375,20"
#define FULL "full,laden,480,8000,48"
#define PORT "port,laden,0,,6"
#define NO_LOG NULL

#define CREW "person,number,position,ship,from,until\n"
#define PAYMENTS "period,position,ship,amount,person,number,date,document\n"

/* A table that is NULL is the usual one, or none. */
typedef struct {
    const char *series;
    const char *curves;
    const char *fuels;
    const char *settings;
    const char *layout;
    const char *ships;
    const char *prices;
    const char *bonus;
    const char *crew;
    const char *targets;
} Tables;

/* Like days. The cells after `figures` may be NULL. */
typedef struct {
    int count;
    const char *figures;
    const char *cargo_t;
    const char *underway_h;
    const char *rob_t;
} Days;

typedef struct {
    const Rulebook *rulebook; /* today's, as is the next */
    const Registry *registry;
    People people;
    Entries entries[SHIPS];
    Statements statements;
    Payments payments;
    Passages passages;
    /* A test may set these. */
    Time now; /* 1 February 2026 */
    Rulings rulings;
    LoggedMonths earlier;
    PastMonths past;
} Fleet;

extern Fleet fleet;

/* The whole of a file in the project, with a zero after it. `size` may be NULL. */
const char *test_file(const char *path, size_t *size);

/* Frees the last fleet, with all that the functions below returned for it. */
void fleet_start(Tables tables);
/* Makes a new edition of the registry. */
void fleet_revise(Tables tables);
/* The period's months keep today's edition. */
void fleet_close(const char *period);

/* The faults of a file that must be refused as inbox/log.csv, a line each, in English. */
const char *fleet_refusal(const void *bytes, size_t size);
/* Takes in a sound file's rows. It outranks those sent before. */
void fleet_send(const char *path, const char *text);
void fleet_send_bytes(const char *path, const void *bytes, size_t size);
/* Sends a log of days that follow one another from the first of the month. */
#define SEND_DAYS(ship, month, ...) fleet_send_days(ship, month, (const Days[]){__VA_ARGS__, {0}})
void fleet_send_days(size_t ship, Month month, const Days *days);
/* An account that has nothing but this saving, for tests that begin from the money. */
Account *fleet_credit(size_t ship, Month month, double saving_t);

/* NULL if the ship has sent nothing for the month. */
const MonthResult *fleet_month(size_t ship, Month month);
Books *fleet_books(const char *period);
/* With the findings about the crew and the payments. */
const Payroll *fleet_payroll(const char *period);

size_t count_findings(const Findings *findings, FindingCode code);
/* Fails the test unless there is just one. */
const Finding *one_finding(const Findings *findings, FindingCode code);

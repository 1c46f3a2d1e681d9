/* Gathering what the store knows of a period. The results point into the workspace. */
#pragma once

#include "job/workspace/workspace.h"
#include "model/passage.h"
#include "model/payroll.h"
#include "model/pending.h"
#include "model/status.h"

typedef struct {
    Period period;
    const char *ship; /* in any spelling; NULL for all */
    const char *group;
    bool with_modes;
    bool is_bare;    /* with no missed savings, comparisons or findings about pay */
    bool checks_pay; /* though it is bare */
} BooksRequest;

/* Each fills a zeroed result, which must be freed even after a failure. */
bool gather_books(Workspace *workspace, const BooksRequest *request, Books *books);
/* The same for one ship, from the whole fleet's, which must outlive them. */
void gather_ships_part(Workspace *workspace, const Books *whole, size_t ship, Books *part);
/* For one ship's books: its voyages' dates, and the modes that the office has set. */
void gather_mode_details(Workspace *workspace, Books *books);
/* Adds the month's findings of money_moved, which its books have too. */
void gather_money_moves(Workspace *workspace, Month month, Arena *arena, Findings *findings);
bool gather_bonuses(Workspace *workspace, Period period, const char *ship, Books *books,
                    Bonuses *bonuses);
PayRefusals gather_pay_refusals(Workspace *workspace);
bool gather_payroll(Workspace *workspace, const Books *books, Payroll *payroll);
bool gather_orders(Workspace *workspace, Time now_utc, SpeedOrders *orders);
bool gather_pending(Workspace *workspace, Pending *pending);
/* `tolerance_pct` may be empty, and is then set to the usual. */
bool gather_audit(Workspace *workspace, Period period, double *tolerance_pct, Books *books,
                  Checks *checks);
bool gather_explanation(Workspace *workspace, const char *ship, Period period,
                        Explanation *explanation);

/* For an explanation that has its books. */
bool gather_month_explanations(Workspace *workspace, Explanation *explanation, bool with_evidence);

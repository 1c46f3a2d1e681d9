#include "model/payroll.h"

void payroll_free(Payroll *payroll)
{
    LIST_FREE(&payroll->settled);
    LIST_FREE(&payroll->shares);
    LIST_FREE(&payroll->lines);
    LIST_FREE(&payroll->order);
    LIST_FREE(&payroll->payouts);
    LIST_FREE(&payroll->findings);
    arena_free(&payroll->arena);
}

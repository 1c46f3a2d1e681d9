#include "model/payroll.h"

#include "base/text.h"

bool person_is_called(const char *person, const char *number, const char *name)
{
    Arena arena = {0};
    const char *wanted = text_fold(&arena, name);
    bool is_called = wanted[0] != '\0' && (text_is(text_fold(&arena, person), wanted) ||
                                           text_is(text_fold(&arena, number), wanted));
    arena_free(&arena);
    return is_called;
}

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

#include "job/ledger/movements.h"

bool movement_is_real(const Movement *movement)
{
    return figures_differ(movement->before_t, movement->after_t) ||
           figures_differ(movement->before_money, movement->after_money);
}

static int place_order(const Movement *a, const Movement *b)
{
    if (a->record != b->record)
        return COMPARE(a->record, b->record);
    return a->ship != b->ship ? COMPARE(a->ship, b->ship) : COMPARE(a->month, b->month);
}

static int movement_order(const void *left, const void *right)
{
    const Movement *a = left;
    const Movement *b = right;
    return place_order(a, b) != 0 ? place_order(a, b)
                                  : COMPARE(is_empty(b->before_t), is_empty(a->before_t));
}

void movements_join(Movements *movements)
{
    LIST_SORT(movements, movement_order);
    for (size_t i = 1; i < movements->count; i++) {
        Movement *first = &movements->items[i - 1];
        Movement *second = first + 1;
        if (place_order(first, second) == 0) {
            second->before_t = first->after_t = first->before_t;
            second->before_money = first->after_money = first->before_money;
        }
    }
    LIST_KEEP(movements, movement, movement_is_real(movement));
}

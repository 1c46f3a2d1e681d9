#include "model/passage.h"

#include "base/digest.h"

void passage_hash_content(Passage *passage)
{
    const double figures[] = {(double)passage->due,    (double)passage->arrived,
                              passage->has_only_dates, passage->distance,
                              passage->cargo_t,        passage->reserve_h};
    uint64_t hash = hash_text(hash_numbers(0, figures, COUNT(figures)), passage->voyage);
    RowHeader *header = &passage->header;
    header->content = hash_text(hash_text(hash, passage->from_port), passage->to_port);
    header->subject = passage->ship;
    header->at = header->back_to = passage->departed;
    header->until = LARGER(passage->arrived, passage->departed + 1);
}

Time passage_end(const Passage *passage)
{
    return passage->arrived != NO_TIME && passage->has_only_dates ? passage->arrived + DAY
                                                                  : passage->arrived;
}

Month passage_month(const Passage *passage)
{
    return month_of(passage->has_only_dates ? passage->arrived : passage->arrived - 1);
}

double passage_share_of(const Passage *passage, Time start, Time end)
{
    Time within = SMALLER(end, passage_end(passage)) - LARGER(start, passage->departed);
    return within > 0 ? (double)within / (double)(end - start) : 0;
}

Time passage_latest_end(const Passage *passage)
{
    return passage->arrived != NO_TIME ? passage_end(passage)
                                       : passage->departed + LONGEST_PASSAGE_DAYS * DAY;
}

bool passage_is_near(const Passage *passage, Time start, Time end)
{
    return passage->departed - LONGEST_OVERRUN <= end &&
           passage_latest_end(passage) + LONGEST_OVERRUN >= start;
}

double passage_late_h(const Passage *passage)
{
    return passage->due == NO_TIME || passage->arrived == NO_TIME
               ? EMPTY
               : hours_between(passage->due, passage->arrived);
}

void orders_free(SpeedOrders *orders)
{
    LIST_FREE(&orders->list);
    arena_free(&orders->arena);
}

#include "method/pay/money_moves.h"

#include "base/text.h"
#include "method/pay/bonuses.h"

#define LEAST_SHARE 0.02
/* For one file's part in a larger move. */
#define LEAST_OWN_SHARE 0.001

/* The moves of posts, one for each. */
typedef struct {
    Arena *arena;
    MoneyMove like;
    MoneyMoves list;
    Map index;
} Posts;

static MoneyMove *post_of(Posts *posts, const Registry *registry, const Bonus *bonus)
{
    MoneyMove move = posts->like;
    move.ship = bonus->ship;
    move.post =
        arena_format(posts->arena, "%d\n%s\n%s", (int)bonus->level,
                     bonus->level == LEVEL_GROUP ? registry_group_name(registry, bonus->group) : "",
                     text_fold(posts->arena, bonus->position));
    const char *key = arena_format(posts->arena, "%zu %s", move.ship, move.post);
    size_t at = map_get_text(&posts->index, key);
    if (at >= posts->list.count) {
        at = posts->list.count;
        map_put_text(&posts->index, key, at);
        LIST_ADD(&posts->list, move);
    }
    return &posts->list.items[at];
}

static void add_earnings(Posts *posts, const Books *const sides[2], Period period, double sign)
{
    for (size_t side = 0; side < 2; side++) {
        Books books = *sides[side];
        books.period = period;
        Bonuses bonuses = {0};
        bonuses_work_out(&books, &bonuses);
        EACH (bonus, &bonuses) {
            MoneyMove *move = post_of(posts, sides[1]->registry, bonus); /* it knows a renaming */
            double earned = sign * (bonus->amount - bonus->held_amount);
            /* A price that was missing leaves `before` empty, and so is no news. */
            move->before += side == 0 ? earned : 0;
            move->after += side == 1 ? figure_or(earned, 0) : 0;
        }
        LIST_FREE(&bonuses);
    }
}

static bool has_rates(const Registry *registry, Month month)
{
    EACH (rate, &registry->rates)
        if (rate->from <= month && !is_empty(rate->percent))
            return true;
    return false;
}

/* A quarter's last month also earns what the quarter adds to its months' advances, such as the
 * year's correction. Nobody can have relied on a month that had no rates at all. */
void money_moves_find(const Books *before, const Books *after, MoneyMove like, Arena *arena,
                      MoneyMoves *moves)
{
    if (!has_rates(books_edition(before, like.month), like.month))
        return;
    const Books *const sides[] = {before, after};
    Posts posts = {arena, like};
    Period quarter = period_holding(PERIOD_QUARTER, like.month);
    bool is_settled = like.month == quarter.last &&
                      !(period_ends_year(quarter) && before->year_price.provisional);
    add_earnings(&posts, sides, is_settled ? quarter : period_holding(PERIOD_MONTH, like.month), 1);
    for (Month month = quarter.first; is_settled && month < like.month; month++)
        add_earnings(&posts, sides, period_holding(PERIOD_MONTH, month), -1);
    /* Three amounts are each rounded. */
    LIST_TAKE(moves, move, &posts.list, fabs(move->after - move->before) > 0.025);
    LIST_FREE(&posts.list);
    map_free(&posts.index);
}

/* Several moves of one post, taken together. */
typedef struct {
    const MoneyMove *first;
    const MoneyMove *last;
    double money;
    double ratio; /* empty if the post earned nothing at some step */
} Net;

typedef struct {
    Arena arena;
    Map index;
    LIST(Net) list;
} Nets;

/* `file` is "" for all together. */
static Net *net_of(Nets *nets, const MoneyMove *move, const char *file)
{
    const char *key = arena_format(&nets->arena, "%d %zu %s\n%s", move->is_by_order, move->ship,
                                   move->post, file);
    size_t at = map_get_text(&nets->index, key);
    if (at >= nets->list.count) {
        at = nets->list.count;
        map_put_text(&nets->index, key, at);
        LIST_ADD(&nets->list, (Net){move, .ratio = 1});
    }
    return &nets->list.items[at];
}

static void net_add(Net *net, const MoneyMove *move)
{
    net->last = move;
    net->money += move->after - move->before;
    net->ratio *= move->before > 0 && move->after > 0 ? move->after / move->before : EMPTY;
}

/* A slip may be put back after a ruling has changed the month. A rate's then cancels as a ratio,
 * and a row's as a sum. */
static bool net_exceeds(const Net *net, double share)
{
    return fabs(net->money) > fmax(0.025, share * fabs(net->first->before)) &&
           !(fabs(net->ratio - 1) <= share);
}

static void nets_free(Nets *nets)
{
    LIST_FREE(&nets->list);
    map_free(&nets->index);
    arena_free(&nets->arena);
}

static void add_to_finding(const Net *net, Findings *findings)
{
    const MoneyMove *move = net->last;
    Finding *finding = NULL;
    EACH (known, findings)
        if (text_is(known->file, move->file) &&
            (known->moved.is_by_order != 0) == move->is_by_order)
            finding = known;
    if (finding == NULL) {
        LIST_ADD(findings, (Finding){.code = FINDING_MONEY_MOVED,
                                     .month = move->month,
                                     .ship = NO_SHIP,
                                     .file = move->file,
                                     .moved.is_by_order = move->is_by_order});
        finding = LIST_LAST(findings);
    }
    *(net->money > 0 ? &finding->moved.more : &finding->moved.less) += fabs(net->money);
    if (move->ship != NO_SHIP && move->ship != finding->ship)
        finding->ship = finding->moved.ships++ == 0 ? move->ship : NO_SHIP;
    if ((double)move->record >= finding->moved.record) {
        finding->moved.record = (double)move->record;
        finding->text = move->detail;
    }
}

void money_moves_tell(const MoneyMoves *moves, Findings *findings)
{
    Nets whole = {0};
    Nets by_file = {0};
    EACH (move, moves) {
        net_add(net_of(&whole, move, ""), move);
        net_add(net_of(&by_file, move, move->file), move);
    }
    Findings found = {0};
    EACH (net, &by_file.list)
        if (net_exceeds(net_of(&whole, net->first, ""), LEAST_SHARE) &&
            net_exceeds(net, LEAST_OWN_SHARE))
            add_to_finding(net, &found);
    LIST_TAKE(findings, finding, &found, true);
    LIST_FREE(&found);
    nets_free(&whole);
    nets_free(&by_file);
}

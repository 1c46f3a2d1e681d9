#include "method/pay/payment_versions.h"

#include "base/text.h"
#include "model/people.h"

/* What a new version of a file speaks for. A list of reversals speaks only for reversals. */
typedef struct {
    Arena arena;
    bool is_old;
    Map scopes;   /* 1 for one that has only reversals */
    Map rows;     /* the cells of the file's rows so far */
    Map new_rows; /* the others that it sends, by all their cells but one */
} Scopes;

typedef enum {
    CELL_PERIOD,
    CELL_DATE,
    CELL_DOCUMENT,
    CELL_PERSON,
    CELL_NUMBER,
    CELL_POSITION,
    CELL_SHIP,
    CELL_GROUP,
    CELL_AMOUNT,
    NO_CELL
} Cell;

static const Payment *payment_of(const RowHeader *header)
{
    return (const Payment *)(const void *)header;
}

/* With the sign, since a reversal mends nothing. */
static const char *cells_without(Scopes *scopes, const Payment *payment, Cell left_out)
{
    Arena *arena = &scopes->arena;
    const char *const cells[] = {arena_text(arena, period_text(payment->period).text),
                                 arena_format(arena, "%lld", (long long)payment->date),
                                 document_key(arena, payment->document),
                                 name_key(arena, payment->person),
                                 number_key(arena, payment->number),
                                 text_fold(arena, payment->position),
                                 payment->ship,
                                 text_fold(arena, payment->group),
                                 arena_format(arena, "%.2f", payment->amount)};
    Buffer key = {0};
    buffer_format(&key, "%d %d", (int)left_out, payment->amount < 0);
    for (Cell cell = 0; cell < NO_CELL; cell++)
        buffer_format(&key, "\n%s", cell == left_out ? "" : cells[cell]);
    return buffer_finish(&key, arena);
}

/* A list to pay may come back in parts, so each of its rows speaks for its own person alone. */
static const char *listed_scope(Scopes *scopes, const Payment *payment)
{
    const char *number = number_key(&scopes->arena, payment->number);
    return arena_format(&scopes->arena, "listed %s\n%s\n%s\n%s\n%s", payment->document,
                        text_fold(&scopes->arena, payment->position),
                        payment->ship[0] != '\0' ? payment->ship : payment->group, number,
                        number[0] != '\0' ? "" : name_key(&scopes->arena, payment->person));
}

static const char *document_scope(Scopes *scopes, const Payment *payment, Time when)
{
    return arena_format(&scopes->arena, "document %lld %s", (long long)when,
                        document_key(&scopes->arena, payment->document));
}

static const char *ship_scope(Scopes *scopes, const Payment *payment, Time date)
{
    return arena_format(&scopes->arena, "%s %lld %s", period_text(payment->period).text,
                        (long long)date, payment->ship);
}

/* For a row that has only been given a date or a document. */
static const char *row_scope(Scopes *scopes, const Payment *payment, Time date)
{
    return arena_format(&scopes->arena, "row %s\n%s\n%s\n%.2f", ship_scope(scopes, payment, date),
                        text_fold(&scopes->arena, payment->position),
                        name_key(&scopes->arena, payment->person), payment->amount);
}

static void add_scope(Scopes *scopes, const char *scope, const Payment *payment)
{
    if (map_get_text(&scopes->scopes, scope) != 0)
        map_put_text(&scopes->scopes, scope, payment->amount < 0);
}

static bool has_scope(const Scopes *scopes, const char *scope, const Payment *payment)
{
    return map_get_text(&scopes->scopes, scope) <= (payment->amount < 0);
}

/* Offices number their documents anew each year, so a number alone is not enough. */
static void add_scopes(Scopes *scopes, const Payment *payment)
{
    add_scope(scopes, row_scope(scopes, payment, NO_DATE), payment);
    if (!payment_has_document(payment)) {
        add_scope(scopes, ship_scope(scopes, payment, payment->date), payment);
        return;
    }
    add_scope(scopes, row_scope(scopes, payment, payment->date), payment);
    if (payment_is_listed(payment) && !scopes->is_old) {
        add_scope(scopes, listed_scope(scopes, payment), payment);
        return;
    }
    add_scope(scopes, document_scope(scopes, payment, payment->date), payment);
    add_scope(scopes, document_scope(scopes, payment, payment->period.last), payment);
}

static bool is_spoken_for(Scopes *scopes, const Payment *payment)
{
    if (payment_has_document(payment))
        return has_scope(scopes, listed_scope(scopes, payment), payment) ||
               has_scope(scopes, document_scope(scopes, payment, payment->date), payment) ||
               has_scope(scopes, document_scope(scopes, payment, payment->period.last), payment);
    return has_scope(scopes, ship_scope(scopes, payment, payment->date), payment) ||
           has_scope(scopes, ship_scope(scopes, payment, NO_DATE), payment) ||
           has_scope(scopes, row_scope(scopes, payment, payment->date), payment);
}

static bool is_in_file(const RowHeader *header)
{
    return header->dropped_by == NULL && header->line > 0;
}

/* Two rows of lists to pay that differ in the document or the name are two payments. */
static void add_new_row(Scopes *scopes, const Payment *payment)
{
    if (map_get_text(&scopes->rows, cells_without(scopes, payment, NO_CELL)) != NOT_FOUND)
        return;
    for (Cell cell = payment_is_listed(payment) ? CELL_NUMBER : 0; cell < NO_CELL; cell++)
        map_put_text(&scopes->new_rows, cells_without(scopes, payment, cell), 0);
}

/* The one cell in which a new row differs from this one; NO_CELL if there is no such row. */
static Cell changed_cell(Scopes *scopes, const Payment *payment)
{
    Cell cell = 0;
    while (cell < NO_CELL &&
           map_get_text(&scopes->new_rows, cells_without(scopes, payment, cell)) == NOT_FOUND)
        cell++;
    return cell;
}

void payments_keep_paid(RowHeaders *sent, bool is_old)
{
    bool needs_date = !is_old;
    EACH (row, sent)
        needs_date |= payment_is_listed(payment_of(*row)) && payment_of(*row)->date != NO_DATE;
    LIST_KEEP(sent, row,
              !needs_date || !payment_is_listed(payment_of(*row)) ||
                  payment_of(*row)->date != NO_DATE);
}

void payments_part_outliving(RowHeaders *held, const RowHeaders *sent, bool is_old,
                             RowHeaders *outliving)
{
    Scopes scopes = {.is_old = is_old};
    EACH (header, held)
        if (is_in_file(*header))
            map_put_text(&scopes.rows, cells_without(&scopes, payment_of(*header), NO_CELL), 0);
    EACH (header, sent) {
        add_scopes(&scopes, payment_of(*header));
        if (!is_old && scopes.rows.count > 0)
            add_new_row(&scopes, payment_of(*header));
    }
    size_t kept = 0;
    EACH (header, held) {
        RowHeader *row = *header;
        Cell changed = is_in_file(row) ? changed_cell(&scopes, payment_of(row)) : NO_CELL;
        if (is_spoken_for(&scopes, payment_of(row)) ||
            (changed > CELL_DOCUMENT && changed != NO_CELL)) {
            held->items[kept++] = row;
            continue;
        }
        LIST_ADD(outliving, row);
        row->has_moved = is_in_file(row);
        if (row->has_moved)
            row->line = changed == NO_CELL ? 0 : LINE_IN_DOUBT;
    }
    held->count = kept;
    map_free(&scopes.scopes);
    map_free(&scopes.rows);
    map_free(&scopes.new_rows);
    arena_free(&scopes.arena);
}

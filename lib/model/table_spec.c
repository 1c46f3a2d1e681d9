#include "model/table_spec.h"

#include "base/digest.h"
#include "model/period.h"

static uint64_t field_hash(uint64_t hash, FieldType type, const void *place,
                           const Registry *registry)
{
    switch (type) {
    case FIELD_NUMBER:
        return hash_numbers(hash, place, 1);
    case FIELD_NAME:
    case FIELD_TEXT:
        return hash_text(hash, *(const char *const *)place);
    case FIELD_SHIP:
        return hash_text(hash, *(const size_t *)place == NO_SHIP
                                   ? ""
                                   : registry->ships.items[*(const size_t *)place].name);
    case FIELD_TIME: {
        const WrittenTime *written = place;
        return hash_numbers(hash, (const double[]){(double)written->time, written->has_clock}, 2);
    }
    case FIELD_DAY:
        return hash_bytes(hash, place, sizeof(Time));
    case FIELD_PERIOD:
        return hash_text(hash, period_text(*(const Period *)place).text);
    default:
        return hash_bytes(hash, place, sizeof(int));
    }
}

uint64_t record_hash(const TableSpec *spec, const void *record, const Registry *registry)
{
    uint64_t hash = 0;
    for (const Field *field = spec->fields; field < spec->fields + spec->field_count; field++)
        hash = field_hash(hash, field->type, (const char *)record + field->offset, registry);
    return hash;
}

size_t record_ship(const TableSpec *spec, const RowHeader *header)
{
    return spec->makes_stale == STALE_ACCOUNTS ? (size_t)header->subject : NO_SHIP;
}

void record_headers(const TableSpec *spec, void *records, size_t count, RowHeaders *headers)
{
    headers->count = 0;
    for (size_t i = 0; i < count; i++)
        LIST_ADD(headers, (RowHeader *)(void *)((char *)records + i * spec->record_size));
}

#include "job/publish/blank_rows.h"

#include "input/forms/hints.h"

static const char *month_or_year(Arena *arena, Month month, int number_of_whole_year)
{
    if (month == ALWAYS || month == FOR_EVER)
        return "";
    return month_number(month) == number_of_whole_year
               ? arena_format(arena, "%d", month_year(month))
               : arena_text(arena, month_text(month).text);
}

static const char *word_text(const Report *report, const Word *words, int chosen)
{
    return words[chosen].name == NULL ? "" : report_say(report, words[chosen].name);
}

static const char *zones_text(Arena *arena, const Zones *zones)
{
    Buffer text = {0};
    EACH (zone, zones)
        buffer_add_item(&text, "|",
                        arena_format(arena, "%.15g-%.15g", zone->low_kn, zone->high_kn));
    return buffer_finish(&text, arena);
}

static const char *offset_text(Arena *arena, Time offset)
{
    int minutes = abs((int)(offset / MINUTE));
    return arena_format(arena, "%c%02d:%02d", offset < 0 ? '-' : '+', minutes / 60, minutes % 60);
}

/* For any field but a number, as cell_into_record reads it back. */
static const char *field_text(Report *report, const Field *field, const void *place)
{
    Arena *arena = &report->arena;
    switch (field->type) {
    case FIELD_WORD:
        return word_text(report, field->words, *(const int *)place);
    case FIELD_FROM:
        return month_or_year(arena, *(const Month *)place, 1);
    case FIELD_UNTIL:
        return month_or_year(arena, *(const Month *)place, 12);
    case FIELD_ZONES:
        return zones_text(arena, place);
    case FIELD_OFFSET:
        return offset_text(arena, *(const Time *)place);
    default:
        return *(const char *const *)place;
    }
}

/* A workbook keeps every digit, but people must see them too. */
static void show_all_decimals(Column *column, double number)
{
    while (column->show >= SHOW_0 && column->show < SHOW_5 &&
           fabs(remainder(number * pow(10, shown_decimals(column->show)), 1)) > 1e-6)
        column->show++;
}

static void put_field(Table *form, Column *column, const Field *field, const void *record)
{
    const void *place = (const char *)record + field->offset;
    if (field->type == FIELD_NUMBER) {
        put_number(form, column->key, *(const double *)place);
        show_all_decimals(column, *(const double *)place);
    } else if (field->type == FIELD_WHOLE) {
        put_number(form, column->key, *(const int *)place);
    } else {
        const char *text = field_text(form->sheet->report, field, place);
        if (text != NULL && text[0] != '\0')
            put_text(form, column->key, text);
    }
}

static void add_settings(Table *form, const Settings *settings)
{
    Report *report = form->sheet->report;
    Column *columns = form->columns.items;
    columns[SETTING_MEANING].show = SHOW_PROSE;
    for (size_t i = 0; i < SETTINGS_SPEC.field_count; i++) {
        const Field *field = &SETTINGS_SPEC.fields[i];
        const char *meaning = report_say(report, hint_for(field).text);
        table_row(form, ROW_PLAIN);
        put_text(form, columns[SETTING_NAME].key,
                 field_heading(field, report->language, &report->arena));
        put_field(form, &columns[SETTING_VALUE], field, settings);
        put_text(form, columns[SETTING_MEANING].key, meaning);
    }
}

void blank_add_rows(Table *form, const Rulebook *rulebook, RegistryTable table)
{
    const TableSpec *spec = &REGISTRY_SPECS[table];
    const WrittenTable *written = &rulebook->written[table];
    if (table == TABLE_SETTINGS)
        add_settings(form, &rulebook->registry->settings);
    for (size_t row = 0; row < written->count && !spec->is_personal; row++) {
        table_row(form, ROW_PLAIN);
        for (size_t i = 0; i < spec->field_count; i++)
            put_field(form, &form->columns.items[i], &spec->fields[i],
                      (const char *)written->records + row * spec->record_size);
    }
}

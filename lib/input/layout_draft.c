#include "input/layout_draft.h"

#include "base/text.h"
#include "input/draft_fields.h"
#include "input/draft_fuel.h"
#include "input/recognise.h"

#include <strings.h>

typedef struct {
    const Survey *survey;
    Arena *arena;
    Buffer *out;
} Writer;

static void add_row(const Writer *writer, const char *field, const char *column, const char *when,
                    const char *value, const char *note)
{
    const char *cells[] = {field, column, when, value, note};
    Buffer *out = writer->out;
    for (size_t i = 0; i < COUNT(cells); i++) {
        /* A leading * matches nothing here, and keeps a spreadsheet from seeing a formula. */
        bool needs_star = cells[i][0] != '\0' && strchr("=+-@", cells[i][0]) != NULL;
        bool needs_quotes = strpbrk(cells[i], ",;\"") != NULL;
        buffer_add_text(out, needs_quotes ? "\"" : "");
        buffer_add_text(out, needs_star ? "*" : "");
        Buffer printable = {0};
        text_add_printable(&printable, cells[i]);
        for (const char *at = buffer_text(&printable); *at != '\0'; at++)
            buffer_add(out, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
        buffer_free(&printable);
        buffer_add_text(out, needs_quotes ? "\"" : "");
        buffer_add_char(out, i + 1 < COUNT(cells) ? ',' : '\n');
    }
}

/* The heading, with its number if others have it too. */
static const char *pattern_of(const Writer *writer, const Surveyed *column)
{
    const Header *header = &writer->survey->header;
    size_t before = 0;
    size_t all = 0;
    for (const HeaderColumn *other = header->columns; other < header->columns + header->width;
         other++) {
        all += strcasecmp(other->name, column->heading->name) == 0;
        before = other == column->heading ? all : before;
    }
    return all == 1 ? column->heading->name
                    : arena_format(writer->arena, "%s#%zu", column->heading->name, before);
}

static void add_column(const Writer *writer, const Surveyed *column)
{
    const char *field = column->field != NULL ? column->field : "";
    const char *remark = column->remark != NULL  ? column->remark
                         : column->field != NULL ? "guessed"
                                                 : "not read until it has a field";
    if (!text_is(column->heading->wide_name, column->heading->name))
        remark = arena_format(writer->arena, "%s; in full: %s", remark, column->heading->wide_name);
    bool has_letters = column == draft_column_of(writer->survey, LOG_LOAD) && column->filled > 0 &&
                       word_find(LOAD_WORDS, column->example) < 0;
    if (has_letters) {
        add_row(writer, field, pattern_of(writer, column), "L", "laden", remark);
        add_row(writer, field, pattern_of(writer, column), "B", "ballast", remark);
        return;
    }
    add_row(writer, field, pattern_of(writer, column), "", "",
            arena_format(writer->arena, "%s; first row: %s", remark, column->example));
}

/* Grades pair off with fuels in the layout's order, so each follows its own. */
static void add_columns(const Writer *writer)
{
    const Surveyed *last_grades = NULL;
    EACH (column, &writer->survey->columns) {
        if (column->heading->name[0] != '\0' && column->field != LOG_SPEC.fields[LOG_GRADE].key)
            add_column(writer, column);
        if (column->grade_column != NULL && column->grade_column != last_grades)
            add_column(writer, last_grades = column->grade_column);
    }
}

/* Economy is never guessed: it is what people are paid for. */
static void add_mode_rules(const Writer *writer)
{
    const Survey *survey = writer->survey;
    EACH (column, &survey->columns)
        EACH (word, &column->words)
            if (column->heading->name[0] != '\0' && column != draft_column_of(survey, LOG_NOTE) &&
                word_find(ACTIVITY_WORDS, *word) == ACTIVITY_REPAIR)
                add_row(writer, "mode", pattern_of(writer, column), *word, "repair",
                        "guessed: such rows are left out of the account");
    const Surveyed *miles = draft_column_of(survey, LOG_MILES);
    miles = miles != NULL ? miles : draft_column_of(survey, LOG_SPEED);
    if (miles != NULL)
        add_row(writer, "mode", pattern_of(writer, miles), ">0", "full",
                "under way; above this row, add a rule for economy, which is never guessed");
    add_row(writer, "mode", "", "", "port", "standing, if no rule holds");
}

static void add_options(const Writer *writer)
{
    const Survey *survey = writer->survey;
    const Surveyed *end = draft_column_of(survey, LOG_END);
    if (survey->header_rows > 1)
        add_row(writer, "header_rows", "", "",
                arena_format(writer->arena, "%d", survey->header_rows), "");
    if (survey->dates.saw_day_first != survey->dates.saw_month_first)
        add_row(writer, "dates", "", "", survey->dates.saw_day_first ? "dmy" : "mdy",
                "as this file's dates show");
    if (end != NULL && sense_mentions(&end->sense, "utc|gmt"))
        add_row(writer, "utc_offset", "", "", "0", "as the heading says");
}

bool layout_draft(const InputFile *file, const Rulebook *rulebook, Buffer *out, Faults *faults)
{
    Source source = {0};
    Survey survey = {0};
    faults->file = file->path;
    bool opened =
        source_open(&source, file->bytes, &(Vocabulary){rulebook, rulebook_knows}, faults);
    if (opened) {
        survey_take(&survey, &source, rulebook->registry);
        draft_fields(&survey);
        draft_fuel(&survey, rulebook->registry, &source.arena);
        Writer writer = {&survey, &source.arena, out};
        buffer_add_text(out, "field,column,when,value,note\n");
        add_options(&writer);
        add_columns(&writer);
        if (draft_column_of(&survey, LOG_MODE) == NULL)
            add_mode_rules(&writer);
    }
    survey_free(&survey);
    source_free(&source);
    return opened;
}

#include "input/draft/layout_draft.h"

#include "base/text.h"
#include "input/document/recognise.h"
#include "input/draft/draft_fields.h"
#include "input/draft/draft_fuel.h"

#include <strings.h>

enum { MOST_EXAMPLES = 4, LONGEST_EXAMPLE = 24 };

typedef struct {
    const Survey *survey;
    const Registry *registry;
    Arena *arena;
    LayoutDraft *draft;
} Writer;

static void add_rule(const Writer *writer, const Field *field, const char *column, const char *when,
                     const char *value, const char *note)
{
    LIST_ADD(&writer->draft->rows, (DraftRow){.field = field_message(field, writer->arena),
                                              .column = column,
                                              .when = arena_text(writer->arena, when),
                                              .value = value,
                                              .note = note,
                                              .examples = ""});
}

static const char *word_message(const Writer *writer, const Word *word)
{
    return message_either(writer->arena, phrase_in(word->name, ENGLISH),
                          phrase_in(word->name, RUSSIAN));
}

/* The heading, with its number if others have it too. */
static const char *pattern_of(const Writer *writer, const Surveyed *column)
{
    const TableHeader *header = &writer->survey->header;
    size_t before = 0;
    size_t all = 0;
    for (const HeaderColumn *other = header->columns; other < header->columns + header->width;
         other++) {
        all += strcasecmp(other->name, column->heading->name) == 0;
        before = other == column->heading ? all : before;
    }
    return all == 1 ? arena_text(writer->arena, column->heading->name)
                    : arena_format(writer->arena, "%s#%zu", column->heading->name, before);
}

static const char *field_of(const Writer *writer, const Surveyed *column)
{
    if (column->field == NULL)
        return "";
    size_t grade =
        column->field == &LOG_SPEC.fields[LOG_FUEL] ? column->grade : column->stock_grade;
    return column->field->has_grades && grade != NOT_FOUND
               ? layout_grade_field(column->field, writer->registry->grades.items[grade].name,
                                    writer->arena)
               : field_message(column->field, writer->arena);
}

/* A table with no miles and no fuel may be a list of people, whose names must stay in it. */
static const char *examples_of(const Writer *writer, const Surveyed *column)
{
    const Survey *survey = writer->survey;
    bool may_show = column->numbers + column->dates > 0 ||
                    draft_column_of(survey, LOG_MILES) != NULL ||
                    draft_column_of(survey, LOG_FUEL) != NULL;
    Buffer examples = {0};
    for (size_t i = 0; may_show && i < SMALLER(column->words.count, MOST_EXAMPLES); i++)
        buffer_add_item(&examples, " | ",
                        text_shorten(writer->arena, column->words.items[i], LONGEST_EXAMPLE));
    return buffer_finish(&examples, writer->arena);
}

/* A rule for each word that we do not know, with its meaning left for the user. */
static void add_own_words(const Writer *writer, const Surveyed *column)
{
    const Word *words = column->field->words;
    EACH (word, &column->words) {
        if (word_find(words, *word) >= 0)
            continue;
        bool is_letter = words == LOAD_WORDS && text_among(*word, "L|B");
        add_rule(
            writer, column->field, pattern_of(writer, column), *word,
            is_letter ? word_message(writer, &words[**word == 'L' ? LOAD_LADEN : LOAD_BALLAST])
                      : "",
            is_letter
                ? DEFERRED("guessed")
                : DEFERRED(
                      "UNSURE: a word that we do not know; choose its meaning under \"value\""));
    }
}

static void add_column(const Writer *writer, const Surveyed *column)
{
    const char *remark = column->remark != NULL  ? column->remark
                         : column->field != NULL ? DEFERRED("guessed")
                                                 : DEFERRED("not read until it has a field");
    if (!text_is(column->heading->wide_name, column->heading->name))
        remark =
            message_deferred(writer->arena, "%s; in full: %s", remark, column->heading->wide_name);
    LIST_ADD(&writer->draft->rows,
             (DraftRow){.field = field_of(writer, column),
                        .column = pattern_of(writer, column),
                        .when = "",
                        .value = "",
                        .note = arena_text(writer->arena, remark),
                        .unit = column->field != NULL && column->field->unit == UNIT_HOURS
                                    ? column->unit
                                    : NULL,
                        .first_cell = arena_text(writer->arena, column->example),
                        .examples = examples_of(writer, column)});
    if (column->field != NULL && column->field->words != NULL)
        add_own_words(writer, column);
}

/* Grades pair off with fuels in the layout's order, so each follows its own. */
static void add_columns(const Writer *writer)
{
    const Survey *survey = writer->survey;
    const Surveyed *last_grades = NULL;
    EACH (column, &survey->columns) {
        bool is_paired = false;
        EACH (fuel, &survey->columns)
            is_paired |= fuel->grade_column == column;
        if (column->heading->name[0] != '\0' && !is_paired && column->continues == NULL)
            add_column(writer, column);
        EACH (part, &survey->columns)
            if (part->continues == column)
                add_column(writer, part);
        if (column->grade_column != NULL && column->grade_column != last_grades)
            add_column(writer, last_grades = column->grade_column);
    }
}

/* Economy is never guessed: it is what people are paid for. */
static void add_mode_rules(const Writer *writer)
{
    const Survey *survey = writer->survey;
    const Field *mode = &LOG_SPEC.fields[LOG_MODE];
    EACH (column, &survey->columns)
        EACH (word, &column->words)
            if (column->heading->name[0] != '\0' && column != draft_column_of(survey, LOG_NOTE) &&
                word_find(ACTIVITY_WORDS, *word) == ACTIVITY_REPAIR)
                add_rule(writer, mode, pattern_of(writer, column), *word,
                         word_message(writer, &ACTIVITY_WORDS[ACTIVITY_REPAIR]),
                         DEFERRED("guessed: such rows are left out of the account"));
    const Surveyed *miles = draft_column_of(survey, LOG_MILES);
    miles = miles != NULL ? miles : draft_column_of(survey, LOG_SPEED);
    if (miles != NULL) {
        add_rule(
            writer, mode, pattern_of(writer, miles), ">0",
            word_message(writer, &ACTIVITY_WORDS[ACTIVITY_FULL]),
            DEFERRED("under way, if nothing else gives the mode; add a rule for economy, which is "
                     "never guessed"));
        LIST_LAST(&writer->draft->rows)->is_else = true;
    }
    add_rule(writer, mode, "", "", word_message(writer, &ACTIVITY_WORDS[ACTIVITY_PORT]),
             DEFERRED("standing, if no rule holds"));
}

static void add_option(const Writer *writer, const char *key, const char *value, const char *note)
{
    for (size_t i = 0; i < LAYOUT_OPTIONS.field_count; i++)
        if (text_is(LAYOUT_OPTIONS.fields[i].key, key))
            add_rule(writer, &LAYOUT_OPTIONS.fields[i], "", "", value, note);
}

static void add_options(const Writer *writer)
{
    const Survey *survey = writer->survey;
    const Surveyed *end = draft_column_of(survey, LOG_END);
    if (survey->header_rows > 1)
        add_option(writer, "header_rows", arena_format(writer->arena, "%d", survey->header_rows),
                   "");
    if (survey->dates.saw_day_first != survey->dates.saw_month_first)
        add_option(
            writer, "dates",
            word_message(writer,
                         &DATE_ORDER_WORDS[survey->dates.saw_day_first ? DATES_DMY : DATES_MDY]),
            DEFERRED("as this file's dates show"));
    if (end != NULL && sense_mentions(&end->sense, "utc|gmt"))
        add_option(writer, "utc_offset", "0", DEFERRED("as the heading says"));
}

static bool has_our_headings(const Survey *survey, const Registry *registry, Arena *arena)
{
    TableHeader header = survey->header;
    header.columns = arena_copy(arena, header.columns, header.width, sizeof *header.columns);
    LogMap map;
    Faults faults = {.file = ""};
    bool is_whole = log_map_build(&map, header, NULL, registry, arena, &faults);
    is_whole = is_whole && map.suspects.count == 0;
    EACH (column, &survey->columns)
        is_whole &= column->ships == 0 || feeds_exist(&map.fields[LOG_SHIP]);
    log_map_free(&map);
    faults_free(&faults);
    return is_whole;
}

bool layout_draft(const InputFile *file, const Rulebook *rulebook, LayoutDraft *draft,
                  Faults *faults)
{
    Source source = {0};
    Survey survey = {0};
    const Registry *registry = rulebook->registry;
    faults->file = file->path;
    bool opened =
        source_open(&source, file->bytes, &(Vocabulary){rulebook, rulebook_knows}, faults);
    if (opened) {
        survey_take(&survey, &source, registry);
        if (has_our_headings(&survey, registry, &source.arena)) {
            draft_own_fields(&survey);
        } else {
            draft_fields(&survey);
            draft_fuel(&survey, registry, &source.arena);
        }
        Writer writer = {&survey, registry, &draft->arena, draft};
        add_options(&writer);
        add_columns(&writer);
        if (draft_column_of(&survey, LOG_MODE) == NULL)
            add_mode_rules(&writer);
    }
    survey_free(&survey);
    source_free(&source);
    return opened;
}

static void write_cell(const char *text, char after, Arena *arena, Buffer *out)
{
    /* A leading * matches nothing here, and keeps a spreadsheet from seeing a formula. */
    bool needs_star = text[0] != '\0' && strchr("=+-@", text[0]) != NULL;
    bool needs_quotes = strpbrk(text, ",;\"") != NULL;
    buffer_add_text(out, needs_quotes ? "\"" : "");
    buffer_add_text(out, needs_star ? "*" : "");
    for (const char *at = text_printable(arena, text); *at != '\0'; at++)
        buffer_add(out, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
    buffer_add_text(out, needs_quotes ? "\"" : "");
    buffer_add_char(out, after);
}

void layout_draft_write_csv(const LayoutDraft *draft, Buffer *out)
{
    Arena arena = {0};
    bool has_units = false;
    EACH (row, &draft->rows)
        has_units |= row->unit != NULL;
    buffer_format(out, "field,column,when,value,note,use%s\n", has_units ? ",unit" : "");
    EACH (row, &draft->rows) {
        const char *note = message_in(&arena, row->note, ENGLISH);
        const char *cells[] = {message_in(&arena, row->field, ENGLISH),
                               row->column,
                               row->when,
                               message_in(&arena, row->value, ENGLISH),
                               row->first_cell == NULL ? note
                                                       : arena_format(&arena, "%s; first row: %s",
                                                                      note, row->first_cell),
                               row->is_else ? "else" : "",
                               row->unit != NULL ? row->unit : ""};
        size_t count = COUNT(cells) - !has_units;
        for (size_t i = 0; i < count; i++)
            write_cell(cells[i], i + 1 < count ? ',' : '\n', &arena, out);
    }
    arena_free(&arena);
}

void layout_draft_free(LayoutDraft *draft)
{
    LIST_FREE(&draft->rows);
    arena_free(&draft->arena);
}

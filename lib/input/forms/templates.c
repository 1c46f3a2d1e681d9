#include "input/forms/templates.h"

#include "base/text.h"
#include "input/log/log_fields.h"

/* The positions are those of App. 10. The ministry's order that set the rates is not at hand. */
static const Phrase TEMPLATE_ROWS[REGISTRY_TABLES] = {
    [TABLE_SETTINGS] =
        NC_("template", "company,\nlanguage,en\ncurrency,\nutc_offset,0\ndates,\ncosting,"
                        "standard\nbonus_base,full\nladen_from_pct,75\nballast_below_pct,25\n"),

    [TABLE_BONUS] = NC_(
        "template",
        ",Captain,ship,\n,Chief engineer,ship,\n,Second engineer,ship,\n,Third "
        "engineer,ship,\n,Fourth engineer,ship,\n,Head of ship operating group,group,\n,Group "
        "dispatcher,group,\n,Group economist,group,\n,Head of heat engineering,fleet,\n,Head of "
        "heat-testing party,fleet,\n,Senior heat-testing engineer,fleet,\n,Heat-testing "
        "engineer,fleet,\n,Senior fuel-rating engineer,fleet,\n,Fuel-rating engineer,fleet,\n"),
};

#define HFO_HEADING SPELT("log column", "fuel_hfo_t")
#define MGO_HEADING SPELT("log column", "fuel_mgo_t")

void template_write_header(const TableSpec *spec, Language language, Buffer *out)
{
    Arena arena = {0};
    buffer_add_text(out, language == RUSSIAN ? BYTE_ORDER_MARK : "");
    for (size_t i = 0; i < spec->field_count; i++) {
        buffer_add_text(out, field_heading(&spec->fields[i], language, &arena));
        buffer_add_text(out, i + 1 == spec->field_count ? "\n" : language == RUSSIAN ? ";" : ",");
    }
    arena_free(&arena);
}

const LogField USUAL_LOG_FIELDS[] = {LOG_SHIP,   LOG_START, LOG_END,   LOG_MODE,    LOG_LOAD,
                                     LOG_VOYAGE, LOG_CARGO, LOG_MILES, LOG_POWER_KW};

void log_write_template(Language language, Buffer *out)
{

    Field fields[USUAL_LOG_FIELD_COUNT + 3] = {
        [USUAL_LOG_FIELD_COUNT] = {"fuel_hfo_t", HFO_HEADING, .unit = UNIT_TONNES},
        {"fuel_mgo_t", MGO_HEADING, .unit = UNIT_TONNES},
        LOG_SPEC.fields[LOG_NOTE]};
    for (size_t i = 0; i < USUAL_LOG_FIELD_COUNT; i++)
        fields[i] = LOG_SPEC.fields[USUAL_LOG_FIELDS[i]];
    template_write_header(&(TableSpec){.fields = fields, .field_count = COUNT(fields)}, language,
                          out);
}

/* Each grade has its name in the other language as an alias. */
static void add_usual_grades(Language language, Buffer *out)
{
    buffer_format(out,
                  language == RUSSIAN ? "%s;1,37;3,114;hfo;\n%s;1,45;3,206;mgo|%s;\n"
                                      : "hfo,1.37,3.114,%s,\nmgo,1.45,3.206,%s|%s,\n",
                  phrase_in(HFO_HEADING, RUSSIAN), phrase_in(MGO_HEADING, RUSSIAN),
                  phrase_in(NC_("other names of diesel", "mdo"), language));
}

void registry_write_template(RegistryTable table, Language language, int year, Buffer *out)
{
    if (table == TABLE_FUELS && language == ENGLISH)
        buffer_add_text(out, BYTE_ORDER_MARK);
    TableSpec spec = REGISTRY_SPECS[table];
    if (table == TABLE_SETTINGS) /* only the workbook explains them */
        spec.field_count = SETTING_MEANING;
    template_write_header(&spec, language, out);
    if (table == TABLE_FUELS)
        add_usual_grades(language, out);
    if (TEMPLATE_ROWS[table] != NULL)
        buffer_add_text(out, phrase_in(TEMPLATE_ROWS[table], language));
    for (int priced = year - 1; table == TABLE_PRICES && priced <= year; priced++)
        buffer_format(out, "%d%s\n", priced, phrase_in(NC_("template", ",standard,"), language));
}

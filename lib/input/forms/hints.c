#include "input/forms/hints.h"

#include "base/text.h"

/* For the columns that mean the same in several tables. */
static const struct {
    const char *key;
    Hint hint;
} COMMON[] = {
    {"ship", {N_("The ship's name, as the table \"ships\" has it.")}},
    {"group", {N_("The fleet's group that it belongs to.")}},
    {"series", {N_("The series' name, as the table \"series\" has it.")}},
    {"grade", {N_("The fuel's grade, as the table \"fuels\" has it.")}},
    {"position", {N_("The position, as the table \"bonus\" has it.")}},
    {"aliases", {N_("Other names that files may use, with | between them. May be empty.")}},
    {"year", {N_("The year, in four figures."), "2025"}},
    {"period",
     {N_("A month, a quarter, a half-year or a year: 2025-03, 2025-Q1, 2025-H1 or 2025."),
      "2025-Q1"}},
    {"from", {N_("The year or month from which the row holds. Empty for always."), "2025-03"}},
    {"load", {N_("Laden, half laden or in ballast. An economy row needs this or its cargo.")}},
    {"voyage", {N_("The voyage's number."), "14"}},
    {"miles", {N_("The miles run, by the log."), "336"}},
    {"power_factor",
     {N_("The mean power under way as a part of the built power, like 0.85."),
      NC_("example", "0.85")}},
    {"person",
     {N_("The person's name, spelt the same in the crew list and in payments."),
      NC_("example", "Surname, initials")}},
    {"number", {N_("The personnel number. May be empty."), "0417"}},
};

Hint hint_for(const Field *field)
{
    Hint hint = field->hint;
    for (size_t i = 0; i < COUNT(COMMON) && hint.text == NULL; i++)
        hint = text_is(COMMON[i].key, field->key) ? COMMON[i].hint : hint;
    return (Hint){hint.text != NULL ? hint.text : "", hint.example != NULL ? hint.example : ""};
}

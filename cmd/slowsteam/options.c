#include "options.h"

#include "base/text.h"

const OptionSpec OPTIONS[OPTION_COUNT] = {
    [OPTION_FORMAT] = {"format", 0, "FORMAT", "text, csv, json or xlsx"},
    [OPTION_OUTPUT] = {"output", 'o', "FILE", "write to FILE; its ending gives a table's format"},
    [OPTION_LANGUAGE] = {"lang", 0, "en|ru", "the language, in place of the workspace's"},
    [OPTION_SHIP] = {"ship", 0, "SHIP", "one ship, by name, alias or IMO number"},
    [OPTION_GROUP] = {"group", 0, "GROUP", "one group"},
    [OPTION_PERSON] = {"person", 0, "NAME", "one person, by name or personnel number"},
    [OPTION_DRY_RUN] = {"dry-run", 'n', NULL, "show what would change, and change nothing"},
    [OPTION_LAYOUT] = {"layout", 0, "NAME", "read by layouts/NAME.csv, whatever else fits"},
    [OPTION_SKIP_BAD_ROWS] = {"skip-bad-rows", 0, NULL,
                              "store a faulty file's good rows; the others become findings"},
    [OPTION_FREQUENT] = {"frequent", 0, NULL,
                         "print each fault only once; a busy workspace is none"},
    [OPTION_ACCEPT] = {"accept", 0, "TEXT", "close held months too, for this recorded reason"},
    [OPTION_STRIKE] = {"strike", 0, "TEXT", "close on the sure part, for this recorded reason"},
    [OPTION_REASON] = {"reason", 0, "TEXT", "why; it is recorded"},
    [OPTION_TOLERANCE] = {"tolerance", 0, "PERCENT",
                          "how far a statement may be from our figure (0.5)"},
    [OPTION_HEAD] = {"head", 0, "LINK", "a head from a signed paper, which the chain must have"},
    [OPTION_KEEP] = {"keep", 0, "COUNT", "make a dated backup, and keep this many of them"},
    [OPTION_LOAD] = {"load", 0, "LOAD", "the ship's: laden (if not given), half or ballast"},
    [OPTION_MONTH] = {"month", 0, "MONTH", "use the registry rows of this month, not today's"},
    [OPTION_MILES] = {"miles", 0, "MILES", "the distance"},
    [OPTION_AT] = {"at", 0, "TIME", "write it as of that time (this moment)"},
    [OPTION_NOW] = {"now", 0, "TIME", "when the ship is that far off (this moment)"},
    [OPTION_DUE] = {"due", 0, "TIME", "when it must arrive, like 2025-03-11T03:00+03:00"},
    [OPTION_RESERVE] = {"reserve", 0, "HOURS", "kept for delays (a tenth of the time)"},
    [OPTION_FUEL_POLY] = {"fuel-poly", 0, "A,B,...",
                          "kg/h as a polynomial in knots, highest power first"},
    [OPTION_FUEL_POWER] = {"fuel-power", 0, "K,M", "kg/h as K times knots to the power M"},
    [OPTION_PRICE] = {"price", 0, "PRICE",
                      "of a tonne; for a ship's curve or norms, of standard fuel"},
    [OPTION_HOURLY_COST] = {"hourly-cost", 0, "COST", "of the ship's time, without fuel"},
    [OPTION_SPEEDS] = {"speeds", 0, "LOW..HIGH", "the range of speeds, in knots"},
    [OPTION_STEP] = {"step", 0, "KNOTS", "between the speeds of a sweep (0.5)"},
    [OPTION_AVOID] = {"avoid", 0, "ZONES", "barred speeds, like 11.6-12.2, or several between |"},
    [OPTION_STAGES] = {"stages", 0, NULL, "a row for each stage, also in CSV and JSON"},
    [OPTION_WORKSPACE] = {"workspace", 'C', "DIR",
                          "the workspace (else $SLOWSTEAM_HOME, else the current folder)"},
    [OPTION_QUIET] = {"quiet", 'q', NULL, "print only faults, and answers that were asked for"},
    [OPTION_HELP] = {"help", 'h', NULL, "show this help"},
    [OPTION_VERSION] = {"version", 0, NULL, "show the version"},
};

/* Not getopt: it takes any unambiguous prefix, so a new option could break a user's script. */
static Option option_named(const char *name, size_t length)
{
    Option option = 0;
    while (option < OPTION_COUNT && (strlen(OPTIONS[option].name) != length ||
                                     strncmp(OPTIONS[option].name, name, length) != 0))
        option++;
    return option;
}

static Option option_lettered(char letter)
{
    Option option = 0;
    while (option < OPTION_COUNT && OPTIONS[option].letter != letter)
        option++;
    return option;
}

typedef struct {
    char **next; /* ends with NULL, as argv does */
    Arguments *arguments;
    Error *error;
} Parser;

/* `attached` is the value that came in the same word, or NULL. */
static bool take_option(Parser *parser, Option option, const char *word, const char *attached)
{
    if (option == OPTION_COUNT)
        return error_set(parser->error, ERROR_USAGE, "there is no option %s", word);
    const OptionSpec *spec = &OPTIONS[option];
    if (spec->value == NULL && attached != NULL)
        return error_set(parser->error, ERROR_USAGE, "--%s takes no value", spec->name);
    const char *value = spec->value == NULL ? "" : attached != NULL ? attached : *parser->next;
    if (value == NULL || (spec->value != NULL && value[strspn(value, " ")] == '\0'))
        return error_set(parser->error, ERROR_USAGE, "--%s needs its %s", spec->name, spec->value);
    parser->next += spec->value != NULL && attached == NULL;
    parser->arguments->values[option] = value;
    return true;
}

static bool take_letters(Parser *parser, const char *word)
{
    for (const char *at = word + 1; *at != '\0'; at++) {
        Option option = option_lettered(*at);
        bool takes_rest = option != OPTION_COUNT && OPTIONS[option].value != NULL && at[1] != '\0';
        if (!take_option(parser, option, word, takes_rest ? at + 1 : NULL))
            return false;
        if (takes_rest)
            break;
    }
    return true;
}

bool arguments_parse(int argc, char **argv, Arguments *arguments, Error *error)
{
    Parser parser = {argv + (argc > 0), arguments, error};
    bool options_ended = false;
    while (*parser.next != NULL && error_is_clear(error)) {
        const char *word = *parser.next++;
        const char *equals = strchr(word, '=');
        if (options_ended || word[0] != '-' || word[1] == '\0')
            LIST_ADD(&arguments->words, word);
        else if (text_is(word, "--"))
            options_ended = true;
        else if (word[1] == '-')
            take_option(&parser, option_named(word + 2, strcspn(word + 2, "=")), word,
                        equals != NULL ? equals + 1 : NULL);
        else
            take_letters(&parser, word);
    }
    return error_is_clear(error);
}

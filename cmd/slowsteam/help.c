#include "help.h"

#include "terminal.h"

#include "base/text.h"

static const char CLOSING_WORDS[] =
    "\nPERIOD is 2025-03, 2025-Q1, 2025-H1 or 2025, or this- or last- with month, quarter,\nhalf "
    "or year.\n"
    "\nExit status: 0 done; 1 something was refused, or differs; 2 wrong usage;\n3 could not work; "
    "75 another run holds the workspace.\n"
    "\nStart with \"slowsteam init\". Each command has a --help of its own.\n";

static void add_options(Buffer *text, OptionSet set)
{
    Arena arena = {0};
    buffer_add_text(text, "\nOptions:\n");
    for (Option option = 0; option < OPTION_COUNT; option++) {
        const OptionSpec *spec = &OPTIONS[option];
        if (option < OPTION_WORKSPACE && (set & OPTION_BIT(option)) == 0)
            continue;
        const char *letter =
            spec->letter != '\0' ? arena_format(&arena, "-%c, ", spec->letter) : "    ";
        buffer_format(text, "  %-25s %s\n",
                      arena_format(&arena, "%s--%s %s", letter, spec->name,
                                   spec->value != NULL ? spec->value : ""),
                      spec->help);
    }
    arena_free(&arena);
}

static void show(Buffer *text)
{
    terminal_write(text->bytes, text->length);
    buffer_free(text);
}

void help_overview(const Command *const *commands, size_t count, const char *prefix)
{
    Buffer text = {0};
    buffer_add_text(&text, "Usage: slowsteam [-C DIR] [-q] COMMAND [OPTIONS]\n\n"
                           "Accounts for the fuel that ships save by economy-mode steaming, under "
                           "RD 31.21.12-83.\n\nCommands:\n");
    for (size_t i = 0; i < count; i++)
        if (text_starts(commands[i]->name, prefix))
            buffer_format(&text, "  %s %-*s %s\n", commands[i]->name,
                          23 - (int)strlen(commands[i]->name), commands[i]->operands,
                          commands[i]->summary);
    add_options(&text, 0);
    buffer_add_text(&text, CLOSING_WORDS);
    show(&text);
}

void help_for(const Command *command)
{
    Buffer text = {0};
    buffer_format(&text, "Usage: slowsteam [-C DIR] %s%s%s", command->name,
                  command->operands[0] != '\0' ? " " : "", command->operands);
    for (Option option = 0; option < OPTION_COUNT; option++)
        if ((command->required & OPTION_BIT(option)) != 0)
            buffer_format(&text, " --%s %s", OPTIONS[option].name, OPTIONS[option].value);
    buffer_format(&text, "%s\n\n%s\n", command->options != command->required ? " [OPTIONS]" : "",
                  command->details);
    add_options(&text, command->options);
    show(&text);
}

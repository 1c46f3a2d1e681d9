/* From the command line to a command, and from its error to an exit status. */
#include "command.h"
#include "help.h"
#include "process.h"
#include "terminal.h"

#include "base/text.h"

static const Command *const COMMANDS[] = {
    &INIT,        &RUN,           &IMPORT,       &WITHDRAW,     &LAYOUT,      &STATUS,
    &REPORT,      &FINDINGS,      &BALANCE,      &NORMS,        &CII,         &EXPLAIN,
    &BONUS,       &PAYROLL,       &AUDIT,        &CONFIRM,      &STRIKE,      &ACCEPT,
    &CLOSE,       &REOPEN,        &VERIFY,       &JOURNAL,      &EXPORT,      &BACKUP,
    &RESTORE,     &ORDERS,        &PLAN_ARRIVAL, &PLAN_MINIMUM, &PLAN_MISSED, &PLAN_OPTIMUM,
    &PLAN_VOYAGE, &PLAN_ELECTRIC,
};

static const Command *find_command(const char *name, Error *error)
{
    const Command *nearest = NULL;
    for (size_t i = 0; i < COUNT(COMMANDS); i++) {
        if (text_is(COMMANDS[i]->name, name))
            return COMMANDS[i];
        if (text_distance(COMMANDS[i]->name, name) <= (nearest == NULL ? 2 : 1))
            nearest = COMMANDS[i];
    }
    if (text_is(name, "plan"))
        error_set(error, ERROR_USAGE,
                  "plan needs one of: arrival, minimum, missed, optimum, voyage, electric");
    else if (nearest != NULL)
        error_set(error, ERROR_USAGE, "there is no command \"%s\"; did you mean \"%s\"?", name,
                  nearest->name);
    else
        error_set(error, ERROR_USAGE, "there is no command \"%s\": \"slowsteam --help\" lists them",
                  name);
    return NULL;
}

static bool check_usage(const Command *command, Call *call)
{
    for (Option option = 0; option < OPTION_WORKSPACE; option++) {
        bool is_given = call->options[option] != NULL;
        if (is_given && (command->options & OPTION_BIT(option)) == 0)
            error_set(&call->error, ERROR_USAGE, "%s takes no --%s: see \"slowsteam %s --help\"",
                      command->name, OPTIONS[option].name, command->name);
        if (!is_given && (command->required & OPTION_BIT(option)) != 0)
            error_set(&call->error, ERROR_USAGE, "%s needs --%s %s: %s", command->name,
                      OPTIONS[option].name, OPTIONS[option].value, OPTIONS[option].help);
    }
    if (call->operand_count < command->least_operands)
        error_set(&call->error, ERROR_USAGE, "%s needs %s: see \"slowsteam %s --help\"",
                  command->name, command->operands, command->name);
    if (call->operand_count > command->most_operands)
        error_set(&call->error, ERROR_USAGE,
                  "%s does not expect \"%s\" (put a name that has spaces in quotes): see "
                  "\"slowsteam %s --help\"",
                  command->name, call->operands[command->most_operands], command->name);
    /* An export gives back a file of whatever kind it was. */
    return error_is_clear(&call->error) &&
           call_prepare(call, command == &REPORT ? FORMAT_XLSX : FORMAT_TEXT) &&
           (command == &EXPORT || call_check_ending(call));
}

static void dispatch(Texts words, Call *call)
{
    bool says_help = words.count > 0 && text_is(words.items[0], "help");
    bool wants_help = says_help || call->options[OPTION_HELP] != NULL;
    size_t used = says_help;
    const char *name = used < words.count ? words.items[used++] : "";
    if (text_is(name, "plan") && used < words.count)
        name = arena_format(&call->arena, "plan %s", words.items[used++]);
    if (wants_help && (name[0] == '\0' || text_is(name, "plan"))) {
        help_overview(COMMANDS, COUNT(COMMANDS), name);
        return;
    }
    if (name[0] == '\0')
        error_set(&call->error, ERROR_USAGE,
                  "a command is needed, such as run or report: \"slowsteam --help\" lists them");
    const Command *command = find_command(name, &call->error);
    if (command == NULL)
        return;
    call->operands = words.items + used;
    call->operand_count = words.count - used;
    if (wants_help)
        help_for(command);
    else if (check_usage(command, call))
        command->run(call);
}

static const char *workspace_folder(const Arguments *arguments)
{
    const char *home = getenv("SLOWSTEAM_HOME");
    return arguments->values[OPTION_WORKSPACE] != NULL ? arguments->values[OPTION_WORKSPACE]
           : home != NULL && home[0] != '\0'           ? home
                                                       : ".";
}

int main(int argc, char **argv)
{
    static const int statuses[] = {[ERROR_REFUSED] = EXIT_REFUSED,
                                   [ERROR_USAGE] = EXIT_USAGE,
                                   [ERROR_SYSTEM] = EXIT_FAILED,
                                   [ERROR_BUSY] = EXIT_BUSY};
    static const char version[] = "slowsteam " SLOWSTEAM_VERSION "\n";
    Arguments arguments = {0};
    Call call = {.options = arguments.values};
    Host host = process_host(&call.arena);
    call.host = &host;
    if (arguments_parse(argc, argv, &arguments, &call.error)) {
        call.folder = workspace_folder(&arguments);
        call.is_quiet = arguments.values[OPTION_QUIET] != NULL;
        terminal_start(call.is_quiet);
        if (arguments.values[OPTION_VERSION] != NULL)
            terminal_write(version, strlen(version));
        else
            dispatch(arguments.words, &call);
    }
    if (call.has_workspace)
        workspace_close(&call.workspace);
    if (!terminal_finish())
        error_from_errno(&call.error, "cannot write the output");
    if (!error_is_clear(&call.error))
        terminal_complain("%s", call.error.message);
    terminal_remember();
    LIST_FREE(&arguments.words);
    arena_free(&call.arena);
    return !error_is_clear(&call.error) ? statuses[call.error.kind]
           : call.found_fault           ? EXIT_REFUSED
                                        : EXIT_DONE;
}

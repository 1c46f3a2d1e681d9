/* The commands that settle one doubt. */
#include "command.h"

#include "job/ruling.h"

static void rule(Call *call, RulingKind kind)
{
    if (!call_open(call, OPEN_TO_AMEND))
        return;
    call_warn_if_behind(call);
    const char *outcome =
        ruling_make(&call->workspace, call->operands[0], kind, call->options[OPTION_REASON]);
    if (outcome == NULL || !workspace_commit(&call->workspace))
        return;
    call_say(call, kind == RULING_STRIKE ? N_("Struck. %s.") : N_("Confirmed. %s."), outcome);
    call_publish(call);
}

static void confirm(Call *call)
{
    rule(call, RULING_CONFIRM);
}

static void strike(Call *call)
{
    rule(call, RULING_STRIKE);
}

const Command CONFIRM = {
    "confirm",
    "DOUBT",
    1,
    1,
    WITH(REASON),
    WITH(REASON),
    confirm,
    "rule that a doubted log is right as written",
    "Releases the doubt's price. \"slowsteam findings\" gives each doubt's id. The ruling\nis "
    "recorded, and lapses if the doubted rows change.",
};

const Command STRIKE = {
    "strike",
    "DOUBT",
    1,
    1,
    WITH(REASON),
    WITH(REASON),
    strike,
    "rule that a doubt is right, and take off its price",
    "Accounts the month as the doubt reads it; the stored rows stay as they were sent.\nThe ruling "
    "is recorded, and lapses if the doubted rows change.",
};

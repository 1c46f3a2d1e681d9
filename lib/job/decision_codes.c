#include "job/decision_codes.h"

#include "base/text.h"
#include "job/gather/gather.h"
#include "store/decisions.h"

#define TAKE_TODAYS DEFERRED("decide again in today's templates/pending.xlsx")

void form_check_begin(FormCheck *check)
{
    Buffer ids = {0};
    gather_pending(check->workspace, &check->pending);
    EACH (finding, &check->pending.doubts)
        if (doubt_is_open(&finding->doubt))
            buffer_format(&ids, "%s ", finding->doubt.id.text);
    check->doubts = buffer_finish(&ids, &check->pending.arena);
}

/* A doubt's id is of its rows, and the ruling itself finds out whether they have changed. The row's
 * own earlier rulings do not count, since its author may change their mind. */
bool form_check_ruling(const FormCheck *check, const Decision *row)
{
    DoubtId id;
    if (!doubt_id_parse(row->doubt, &id))
        return true;
    size_t rulings = pending_count_rulings(&check->pending, id);
    int64_t latest_ns = 0;
    for (bool is_found = true; is_found && rulings > 0;) {
        const Decision *next = NULL;
        EACH (known, check->history)
            if (known->is_done && known->tried_ns > latest_ns && text_is(known->code, row->code) &&
                text_is(known->origin.file, row->origin.file) &&
                (next == NULL || known->tried_ns < next->tried_ns))
                next = known;
        is_found = next != NULL;
        rulings -= is_found;
        latest_ns = is_found ? next->tried_ns : latest_ns;
    }
    FormCode code = form_code_of_doubt(id, rulings);
    return text_is(code.text, row->code) ||
           error_set(check->workspace->error, ERROR_REFUSED,
                     form_code_has_part(&code, row->code, 0)
                         ? N_("the doubt has been ruled on since this form was made: %s")
                         : N_("the row's code is not this doubt's: %s"),
                     TAKE_TODAYS);
}

static const OpenPeriod *find_period(const Pending *pending, Period period)
{
    EACH (open, &pending->periods)
        if (open->closable.period.kind == period.kind &&
            open->closable.period.first == period.first)
            return open;
    return NULL;
}

static bool is_own_step(const FormCheck *check, const CodeStep *step)
{
    Arena arena = {0};
    Map codes = {0};
    EACH (row, check->rows)
        map_put_text(&codes, row->code, 0);
    bool is_own = true;
    for (char *rest = arena_text(&arena, step->rows); is_own && rest[0] != '\0';)
        is_own = map_get_text(&codes, strsep(&rest, " ")) != NOT_FOUND;
    map_free(&codes);
    arena_free(&arena);
    return is_own;
}

/* What the form's own rows have made of a code, or the one that is wanted if they lead to it. */
static const char *follow_own_steps(const FormCheck *check, const char *code, const char *wanted,
                                    const char **listed)
{
    enum { MOST_STEPS = 1000 }; /* a change of mind can lead back to an earlier code */
    CodeSteps steps = {0};
    for (size_t i = 0; i < MOST_STEPS && !text_is(code, wanted); i++) {
        store_code_steps(check->workspace->store, code, &check->workspace->arena, &steps);
        LIST_KEEP(&steps, step, is_own_step(check, step));
        if (steps.count == 0)
            break;
        *listed = i == 0 ? steps.items[0].doubts : *listed;
        code = steps.items[0].after;
    }
    LIST_FREE(&steps);
    return code;
}

bool form_check_closing(const FormCheck *check, const Decision *row, const char **listed)
{
    static const char *const names[CLOSING_PARTS] = {[PART_FIGURES] = DEFERRED("its figures"),
                                                     [PART_DOUBTS] = DEFERRED("its doubts"),
                                                     [PART_BONUSES] = DEFERRED("its bonuses"),
                                                     [PART_CLOSINGS] = DEFERRED("its closings")};
    Workspace *workspace = check->workspace;
    const OpenPeriod *open = find_period(&check->pending, row->period);
    if (open == NULL)
        return error_set(workspace->error, ERROR_REFUSED, "%s is closed already, or has no figures",
                         period_text(row->period).text);
    *listed = check->doubts;
    const char *code = follow_own_steps(check, row->code, open->code.text, listed);
    Buffer changed = {0};
    for (size_t part = 0; part < CLOSING_PARTS; part++)
        if (!form_code_has_part(&open->code, code, part))
            buffer_add_item(&changed, ", ", names[part]);
    return changed.length == 0 ||
           error_set(workspace->error, ERROR_REFUSED,
                     "%s is not as this form showed it. Changed: %s. Look at it, and %s",
                     period_text(row->period).text, buffer_finish(&changed, &workspace->arena),
                     TAKE_TODAYS);
}

void form_check_end(FormCheck *check)
{
    Pending after = {0};
    if (check->done.length > 0)
        gather_pending(check->workspace, &after);
    EACH (open, &after.periods) {
        const OpenPeriod *before = find_period(&check->pending, open->closable.period);
        if (before != NULL && !text_is(before->code.text, open->code.text))
            store_add_code_step(
                check->workspace->store,
                &(CodeStep){before->code.text, check->done.bytes, open->code.text, check->doubts});
    }
    pending_free(&after);
    pending_free(&check->pending);
    buffer_free(&check->done);
}

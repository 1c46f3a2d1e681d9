#include "model/todo.h"

/* The rest are for the office's own registry and layouts to mend. */
bool doubt_asks_ship(FindingCode code)
{
    return !finding_doubts_registry(code) && code != FINDING_HELD_UNREADABLE &&
           code != FINDING_HELD_UNREAD_FUEL;
}

bool todo_asks_ship(const Todo *todo)
{
    if (todo->kind == TODO_DOUBT)
        return doubt_asks_ship(todo->finding->code);
    return todo->ship != NO_SHIP &&
           (todo->kind == TODO_REFUSED_FILE || todo->kind == TODO_SILENT_SHIP);
}

bool todos_have_finding(const Todos *todos, const Finding *like)
{
    EACH (todo, todos)
        if (todo->finding != NULL && findings_are_alike(todo->finding, like))
            return true;
    return false;
}

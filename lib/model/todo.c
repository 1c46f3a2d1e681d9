#include "model/todo.h"

bool todo_asks_ship(const Todo *todo)
{
    if (todo->kind == TODO_DOUBT) /* these are for the office's own registry and layouts to mend */
        return !finding_doubts_registry(todo->finding->code) &&
               todo->finding->code != FINDING_HELD_UNREADABLE &&
               todo->finding->code != FINDING_HELD_UNREAD_FUEL;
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

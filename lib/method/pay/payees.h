/* Whom each payment was made to. Nothing is guessed from initials, or between namesakes. */
#pragma once

#include "model/adjustment.h"
#include "model/entry.h"
#include "model/people.h"

/* Sets each payment's `person_id`. */
void payees_find(Payments *payments, const People *people, const Registry *today);
void payees_find_adjusted(Adjustments *adjustments, const People *people, const Registry *today);
/* The key of the payment's post. */
const char *payee_post(Arena *arena, const Registry *today, const Payment *payment);
/* The same for all payments to one person, even one who was not found. */
const char *payee_key(Arena *arena, const Payment *payment);

/* What is said of each kind of finding. */
#pragma once

#include "base/phrase.h"
#include "model/finding.h"

typedef struct {
    Phrase title;
    Phrase message; /* {a} is the finding's text, and {b} its other text */
    Phrase advice;  /* to the office; NULL if it is only to make the request */
    Phrase request; /* what the ship should send, to follow "Please send"; or NULL */
} FindingWords;

const FindingWords *finding_words(FindingCode code);
/* The same, unless the finding is a case of its kind that needs other words. */
FindingWords finding_own_words(const Finding *finding);

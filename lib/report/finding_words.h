/* What is said of each kind of finding. */
#pragma once

#include "base/phrase.h"
#include "model/finding.h"

typedef struct {
    Phrase title;
    Phrase message; /* {a} is the finding's text, and {b} its other text */
    Phrase advice;
} FindingWords;

const FindingWords *finding_words(FindingCode code);

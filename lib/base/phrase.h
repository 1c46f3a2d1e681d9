/* Words in the program's languages: English in the code, and Russian in the ru.po files. The caller
 * chooses the language, and the locale is never asked. */
#pragma once

#include <stdbool.h>

typedef enum { ENGLISH, RUSSIAN } Language;

/* English text, or one of the marked forms below. An unmarked text has no translation. */
typedef const char *Phrase;

#define N_(english) english
/* For English that is translated in more than one way. */
#define NC_(context, english) context "\004" english
#define PLURAL_MARK "\002"
#define PLURAL(one, many) PLURAL_MARK one "\0" many

const char *phrase_in(Phrase phrase, Language language);
/* A PLURAL's form for that count; any other phrase as it is. */
const char *phrase_counted(Phrase phrase, Language language, double count);

/* What users' files may call a thing: folded words between bars. Its translation lists the Russian
 * ones, and files are read by both lists, whatever the workspace's language. */
typedef Phrase Spellings;
#define SPELT(context, english) NC_(context, english)

/* The list in the alphabet of the text. */
const char *spellings_for(Spellings spellings, const char *text);
bool spelt_among(const char *folded, Spellings spellings);

/* Words in both of the program's languages. */
#pragma once

typedef enum { ENGLISH, RUSSIAN } Language;

typedef struct {
    const char *en;
    const char *ru;
} Phrase;

#define PHRASE(english, russian) ((Phrase){english, russian})

static inline const char *phrase_in(Phrase phrase, Language language)
{
    return language == RUSSIAN && phrase.ru != 0 ? phrase.ru : phrase.en;
}

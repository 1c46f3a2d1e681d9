/* What to say about a name that is not known. */
#pragma once

#include "model/registry.h"

/* Each returns the end of a sentence that begins with the unknown name in quotes. */
const char *suggest_ship(Arena *arena, const Registry *registry, const char *text);
const char *suggest_grade(Arena *arena, const Registry *registry, const char *text);
const char *suggest_group(Arena *arena, const Registry *registry, const char *text);
const char *suggest_word(Arena *arena, const Word *words, const char *text);
/* `complaint`, followed by the heading among `written` that is likely a misspelt `key`. */
const char *suggest_heading(Arena *arena, const char *complaint, const Texts *written,
                            const char *key);
/* `complaint`, followed by the nearest of `known` if any is near. */
const char *suggest_among(Arena *arena, const char *complaint, const Texts *known,
                          const char *text);

#include "input/cell/position.h"

#include "base/text.h"

enum { MOST_TOKENS = 8, LONGEST_POSITION = 80 };

/* A number, or else a hemisphere's letter: n, s, e or w. */
typedef struct {
    char hemisphere;
    double number;
    bool is_negative;
    bool has_fraction;
    size_t digits; /* before the fraction */
} Token;

typedef struct {
    Token items[MOST_TOKENS];
    size_t count;
} Tokens;

static bool is_letter(int32_t character)
{
    return is_ascii_letter(character) || is_cyrillic(character);
}

static const char *read_number(const char *at, char decimal_mark, Token *token)
{
    for (; is_digit(*at); at++, token->digits++)
        token->number = 10 * token->number + (*at - '0');
    token->has_fraction = *at == decimal_mark && is_digit(at[1]);
    double place = 1;
    for (at += token->has_fraction; token->has_fraction && is_digit(*at); at++)
        token->number += (*at - '0') * (place /= 10);
    return at;
}

/* 0 for a word that says only "latitude" or "longitude", and ? for any other. */
static char hemisphere_of(const char *word)
{
    static const Spellings words[] = {SPELT("hemisphere", "n|north"),
                                      SPELT("hemisphere", "s|south"), SPELT("hemisphere", "e|east"),
                                      SPELT("hemisphere", "w|west")};
    for (size_t i = 0; i < COUNT(words); i++)
        if (spelt_among(word, words[i]))
            return "nsew"[i];
    return spelt_among(word, SPELT("in a position", "lat|lon|long|deg|min")) ? '\0' : '?';
}

static bool has_decimal_point(const char *text)
{
    for (const char *at = strchr(text, '.'); at != NULL; at = strchr(at + 1, '.'))
        if (at > text && is_digit(at[-1]) && is_digit(at[1]))
            return true;
    return false;
}

static bool split(const char *text, Arena *arena, Tokens *tokens)
{
    char decimal_mark = has_decimal_point(text) ? '.' : ',';
    bool is_after_minus = false;
    for (const char *at = text; *at != '\0';) {
        const char *start = at;
        int32_t character = text_next(&at);
        Token token = {0};
        if (is_digit(*start)) {
            token.is_negative = is_after_minus;
            at = read_number(start, decimal_mark, &token);
            if (*at == '.' && is_digit(at[1]))
                return false;
        } else if (is_letter(character)) {
            for (const char *next = at; is_letter(text_next(&next));)
                at = next;
            token.hemisphere = hemisphere_of(arena_slice(arena, start, (size_t)(at - start)));
        }
        is_after_minus =
            (character == '-' || character == L'−') && (start == text || !is_digit(start[-1]));
        if (token.digits == 0 && token.hemisphere == '\0')
            continue;
        if (token.hemisphere == '?' || tokens->count == MOST_TOKENS)
            return false;
        tokens->items[tokens->count++] = token;
    }
    return tokens->count > 0;
}

static Tokens tokens_of(const char *text)
{
    Arena arena = {0};
    Tokens tokens = {0};
    if (strlen(text) > LONGEST_POSITION || !split(text_fold(&arena, text), &arena, &tokens))
        tokens.count = 0;
    /* As accountants' formats show a minus. */
    if (tokens.count == 1 && (text_ends(text, "-") || (text[0] == '(' && text_ends(text, ")"))))
        tokens.items[0].is_negative = true;
    arena_free(&arena);
    return tokens;
}

/* Degrees, minutes and seconds, with one of the two letters before or after them. Empty for
 * anything else. */
static double degrees_of(const Token *tokens, size_t count, const char *letters, double most)
{
    char hemisphere = '\0';
    if (count > 0 && (tokens->hemisphere != '\0' || tokens[count - 1].hemisphere != '\0')) {
        count--;
        hemisphere = (tokens->hemisphere != '\0' ? tokens++ : &tokens[count])->hemisphere;
    }
    if (count == 0 || count > 3 || strchr(letters, hemisphere) == NULL)
        return EMPTY;
    double degrees = 0;
    for (size_t i = 0; i < count; i++) {
        if (tokens[i].hemisphere != '\0' ||
            (i > 0 && (tokens[i].number >= 60 || tokens[i - 1].has_fraction)))
            return EMPTY;
        degrees += tokens[i].number / pow(60, (double)i);
    }
    if (count == 1 && tokens->digits >= 4 && hemisphere != '\0') /* 2559S */
        degrees = fmod(degrees, 100) < 60 ? floor(degrees / 100) + fmod(degrees, 100) / 60 : EMPTY;
    bool is_negative = hemisphere != '\0' ? hemisphere == letters[1] : tokens->is_negative;
    /* Some systems count longitude eastwards, all the way round. */
    if (most == 180 && hemisphere == '\0' && !is_negative && degrees > 180 && degrees <= 360)
        return degrees - 360;
    return degrees > most ? EMPTY : is_negative ? -degrees : degrees;
}

static Position position_of(const Token *north, size_t north_count, const Token *east,
                            size_t east_count)
{
    Position position = {degrees_of(north, north_count, "ns", 90),
                         degrees_of(east, east_count, "ew", 180)};
    return is_empty(position.latitude + position.longitude) ? (Position){0} : position;
}

Position position_parse(const char *text)
{
    Tokens all = tokens_of(text);
    const Token *tokens = all.items;
    if (all.count == 2 && tokens[0].has_fraction && tokens[1].has_fraction)
        return position_of(tokens, 1, tokens + 1, 1);
    size_t letter = 1;
    while (letter < all.count && tokens[letter].hemisphere == '\0')
        letter++;
    if (letter + 1 >= all.count)
        return (Position){0};
    size_t first = tokens->hemisphere != '\0' ? letter : letter + 1;
    if (tokens[first].hemisphere == '\0' && tokens[all.count - 1].hemisphere == '\0')
        return (Position){0};
    return position_of(tokens, first, tokens + first, all.count - first);
}

Position position_parse_parts(const char *latitude, const char *longitude)
{
    Tokens north = tokens_of(latitude);
    Tokens east = tokens_of(longitude);
    return position_of(north.items, north.count, east.items, east.count);
}

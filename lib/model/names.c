#include "model/names.h"

#include "base/text.h"

const Word ACTIVITY_WORDS[] = {
    {NC_("mode", "full"), SPELT("mode also", "full|full speed")},
    {NC_("mode", "economy"),
     SPELT("mode also",
           "economy|eco|eco speed|economy speed|economic speed|economical speed|slow steaming")},
    {NC_("mode", "reduced"), SPELT("mode also", "reduced")},
    {NC_("mode", "manoeuvre"),
     SPELT("mode also", "manoeuvre|maneuver|manoeuvring|maneuvering|mooring|unmooring|berthing|"
                        "unberthing|shifting")},
    {NC_("mode", "port"),
     SPELT("mode also", "port|in port|loading|discharging|discharge|unloading|cargo operations|at "
                        "berth|moored|alongside")},
    {NC_("mode", "waiting"),
     SPELT("mode also", "waiting|anchor|at anchor|anchored|anchorage|anchoring")},
    {NC_("mode", "repair"), SPELT("mode also", "repair|drydock|dry dock|drydocking|in dock")},
    {0},
};

const Word LOAD_WORDS[] = {
    {NC_("load", "laden"), SPELT("load also", "laden|loaded")},
    {NC_("load", "half"), SPELT("load also", "half")},
    {NC_("load", "ballast"), SPELT("load also", "ballast")},
    {0},
};

const Word METHOD_WORDS[] = {
    {NC_("method", "norm"), SPELT("method also", "norm")},
    {NC_("method", "curve"), SPELT("method also", "curve")},
    {0},
};

const Word PLANT_WORDS[] = {
    {NC_("plant", "1ME+FPP"), SPELT("plant also", "1ME+FPP|1me + fpp")},
    {NC_("plant", "1ME+CPP"), SPELT("plant also", "1ME+CPP|1me + cpp")},
    {NC_("plant", "1ME+SG+CPP"), SPELT("plant also", "1ME+SG+CPP|1me + sg + cpp")},
    {NC_("plant", "2ME+FPP"), SPELT("plant also", "2ME+FPP|2me + fpp")},
    {NC_("plant", "2ME+CPP"), SPELT("plant also", "2ME+CPP|2me + cpp")},
    {NC_("plant", "2ME+SG+CPP"), SPELT("plant also", "2ME+SG+CPP|2me + sg + cpp")},
    {0},
};

const Word LEVEL_WORDS[] = {
    {NC_("level", "ship"), ""},
    {NC_("level", "series"), ""},
    {NC_("level", "group"), ""},
    {NC_("level", "fleet"), SPELT("level also", "fleet")},
    {0},
};

const Word DATE_ORDER_WORDS[] = {
    {NC_("date order", "dmy"), ""},
    {NC_("date order", "mdy"), ""},
    {NC_("date order", "ymd"), ""},
    {0},
};

const Word LANGUAGE_WORDS[] = {
    {NC_("language", "en"), "english"},
    {NC_("language", "ru"), "russian"},
    {0},
};

int word_find(const Word *words, const char *text)
{
    for (int i = 0; words[i].name != NULL; i++)
        if (text_is(text, phrase_in(words[i].name, ENGLISH)))
            return i;
    Arena arena = {0};
    const char *folded = text_fold(&arena, text);
    int found = -1;
    for (int i = 0; found < 0 && words[i].name != NULL; i++)
        if (spelt_among(folded, words[i].synonyms) ||
            text_is(folded, text_fold(&arena, phrase_in(words[i].name, ENGLISH))) ||
            text_is(folded, text_fold(&arena, phrase_in(words[i].name, RUSSIAN))))
            found = i;
    arena_free(&arena);
    return found;
}

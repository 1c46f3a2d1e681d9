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

const Word SHIP_TYPE_WORDS[] = {
    {NC_("ship type", "bulk carrier"), SPELT("ship type also", "bulker|bulk")},
    {NC_("ship type", "gas carrier"), SPELT("ship type also", "lpg carrier")},
    {NC_("ship type", "tanker"),
     SPELT("ship type also", "oil tanker|chemical tanker|product tanker")},
    {NC_("ship type", "container ship"), SPELT("ship type also", "container|containership")},
    {NC_("ship type", "general cargo"), SPELT("ship type also", "general cargo ship")},
    {NC_("ship type", "refrigerated cargo"),
     SPELT("ship type also", "reefer|refrigerated cargo carrier")},
    {NC_("ship type", "combination carrier"), SPELT("ship type also", "obo")},
    {NC_("ship type", "LNG carrier"), SPELT("ship type also", "lng")},
    {NC_("ship type", "vehicle carrier"), SPELT("ship type also", "car carrier|pctc")},
    {NC_("ship type", "ro-ro cargo"), SPELT("ship type also", "ro-ro|roro|ro-ro cargo ship")},
    {NC_("ship type", "ro-ro passenger"),
     SPELT("ship type also", "ro-pax|ropax|ro-ro passenger ship")},
    {NC_("ship type", "high-speed ro-ro passenger"),
     SPELT("ship type also", "high speed ro-ro passenger")},
    {NC_("ship type", "cruise passenger"),
     SPELT("ship type also", "cruise|cruise ship|cruise passenger ship")},
    {0},
};

const Word DECISION_WORDS[] = {
    {NC_("decision", "close"), SPELT("decision also", "closing")},
    {NC_("decision", "reopen"), SPELT("decision also", "re-open|reopening")},
    {NC_("decision", "accept"), SPELT("decision also", "acceptance")},
    {NC_("decision", "withdraw"), SPELT("decision also", "withdrawal")},
    {NC_("decision", "confirm"), SPELT("decision also", "confirmed|confirmation")},
    {NC_("decision", "strike"), SPELT("decision also", "struck|strike out")},
    {NC_("decision", "close on the sure part"), SPELT("decision also", "close sure|close strike")},
    {NC_("decision", "close and pay what is held"), ""},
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

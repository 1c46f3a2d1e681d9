#include "model/names.h"

#include "base/text.h"

const Word ACTIVITY_WORDS[] = {
    {{"full", "полный ход"}, "пх|полный|full speed"},
    {{"economy", "экономичный ход"}, "эх|экономичный|экономический ход|эконом ход|eco"},
    {{"reduced", "сниженный ход"}, "сниженный"},
    {{"manoeuvre", "маневры"}, "маневрирование|maneuver|manoeuvring|maneuvering"},
    {{"port", "стоянка"}, "порт|в порту|in port"},
    {{"waiting", "ожидание"}, ""},
    {{"repair", "ремонт"}, ""},
    {{0}, 0},
};

const Word LOAD_WORDS[] = {
    {{"laden", "в грузу"}, "груз|loaded"},
    {{"half", "в полугрузу"}, "полугруз"},
    {{"ballast", "в балласте"}, "балласт"},
    {{0}, 0},
};

const Word METHOD_WORDS[] = {
    {{"norm", "по норме"}, "норма"},
    {{"curve", "по кривой"}, "кривая|характеристика|по характеристике"},
    {{0}, 0},
};

const Word PLANT_WORDS[] = {
    {{"1ME+FPP", "1ГД+ВФШ"}, "1 гд + вфш|1me + fpp"},
    {{"1ME+CPP", "1ГД+ВРШ"}, "1 гд + врш|1me + cpp"},
    {{"1ME+SG+CPP", "1ГД+ВГ+ВРШ"}, "1 гд+вг+врш|1me + sg + cpp"},
    {{"2ME+FPP", "2ГД+ВФШ"}, "2 гд + вфш|2me + fpp"},
    {{"2ME+CPP", "2ГД+ВРШ"}, "2 гд + врш|2me + cpp"},
    {{"2ME+SG+CPP", "2ГД+ВГ+ВРШ"}, "2 гд+вг+врш|2me + sg + cpp"},
    {{0}, 0},
};

const Word LEVEL_WORDS[] = {
    {{"ship", "судно"}, ""},
    {{"series", "серия"}, ""},
    {{"group", "группа"}, ""},
    {{"fleet", "флот"}, "пароходство"},
    {{0}, 0},
};

const Word DATE_ORDER_WORDS[] = {
    {{"dmy", "дмг"}, ""},
    {{"mdy", "мдг"}, ""},
    {{"ymd", "гмд"}, ""},
    {{0}, 0},
};

const Word LANGUAGE_WORDS[] = {
    {{"en", "английский"}, "english"},
    {{"ru", "русский"}, "russian"},
    {{0}, 0},
};

int word_find(const Word *words, const char *text)
{
    for (int i = 0; words[i].name.en != NULL; i++)
        if (text_is(text, words[i].name.en))
            return i;
    Arena arena = {0};
    const char *folded = text_fold(&arena, text);
    int found = -1;
    for (int i = 0; found < 0 && words[i].name.en != NULL; i++)
        if (text_among(folded, words[i].synonyms) ||
            text_is(folded, text_fold(&arena, words[i].name.en)) ||
            text_is(folded, text_fold(&arena, words[i].name.ru)))
            found = i;
    arena_free(&arena);
    return found;
}

#include "report/finding_texts.h"

#include "base/text.h"

typedef struct {
    Phrase title;
    Phrase message; /* {a} is the finding's text, and {b} its other text */
    Phrase advice;
} FindingWords;

#define CHECK_THE_LOG                                                                                                                                   \
    {                                                                                                                                                   \
        "Check the rows against the engine log, and send a corrected file if they are wrong.",                                                          \
            "Сверьте строки с машинным журналом; при ошибке пришлите исправленный файл." \
    }
#define CHECK_THE_POWER                                                                                                                                               \
    {                                                                                                                                                                 \
        "Check the logged power against the engine log. Correct it, or accept the month when "                                                                        \
        "closing it.",                                                                                                                                                \
            "Сверьте мощность с машинным журналом. Исправьте ее или примите месяц при закрытии." \
    }
#define ASK_THE_SHIP                                                                                                                \
    {                                                                                                                               \
        "Ask the ship for a corrected statement.", "Запросите у судна исправленный отчет МЕХ/1." \
    }
#define EXTEND_THE_CURVE                                                                               \
    {                                                                                                  \
        "Add the missing points to the curves in the registry.",                                       \
            "Добавьте недостающие точки в справочник кривых." \
    }
#define CHECK_THE_CORRECTION                                                                                                                                \
    {                                                                                                                                                       \
        "Make sure that the correction was meant. If not, withdraw the later file.",                                                                        \
            "Убедитесь, что исправление намеренное. Если нет, отзовите более поздний файл." \
    }
#define TELL_THE_CHIEF                                                                                                                             \
    {                                                                                                                                              \
        "The saving is credited. Ask the chief engineer whether the engine ran well at that "                                                      \
        "speed.",                                                                                                                                  \
            "Экономия зачтена. Уточните у старшего механика, допустим ли такой режим." \
    }

static const FindingWords TEXTS[FINDING_CODE_COUNT] = {
    [FINDING_FILE_REFUSED] =
        {{"file refused", "файл не принят"},
         {"The file was refused, and none of it counts. Faults: {0.0}. The first: {a}",
          "Файл не принят, его данные не учтены. Ошибок: {0.0}."},
         {"Mend the file, or remove it. Each run tries it again and lists its faults.",
          "Исправьте или удалите файл. При каждом запуске он читается заново, ошибки выводятся "
          "списком."}},
    [FINDING_ROW_SKIPPED] = {{"row skipped", "строка пропущена"},
                             {"The row was skipped, and does not count. {b}: {a}",
                              "Строка пропущена и не учтена: ошибка в графе «{b}»."},
                             {"Mend the row and send the file again.",
                              "Исправьте строку и пришлите файл снова."}},
    [FINDING_NO_REGISTRY_ROW] =
        {{"no registry row in force", "нет действующей строки справочника"},
         {"The ship has data for this month, but the registry has no ship or series row in force "
          "then. The month is not accounted.",
          "За месяц есть данные, но в справочнике нет действующей строки судна или серии. Месяц не "
          "рассчитан."},
         {"Check the dates in the file, and the \"from\" column of the ships and series.",
          "Проверьте даты в файле и начало действия строк судна и серии."}},
    [FINDING_PRICE_MISSING] =
        {{"price missing", "нет цены"},
         {"There is no {0.0} price for {a}, so the money is left empty.",
          "Нет цены за {0.0} год ({a}), денежная оценка не рассчитана."},
         {"Enter the price in the registry. Standard fuel is valued at the price of the year "
          "before.",
          "Внесите цену в справочник цен. Условное топливо оценивается по цене предыдущего года."}},
    [FINDING_HELD_COVERAGE] =
        {{"incomplete log", "неполный журнал"},
         {"Held: the log spans {0.1}% of the month, and there is no statement.",
          "Удержано: журнал охватывает {0.1}% месяца, отчета МЕХ/1 нет."},
         {"Ask the ship for the rest of the log or for its statement.",
          "Запросите у судна остаток журнала или отчет МЕХ/1."}},
    [FINDING_HELD_NO_FUEL] = {{"under way with no fuel", "ход без расхода топлива"},
                              {"Held: {0.1} h under way with no fuel burnt.",
                               "Удержано: {0.1} ч хода без расхода топлива."},
                              CHECK_THE_LOG},
    [FINDING_HELD_LARGE_RESULT] =
        {{"result too good", "неправдоподобная экономия"},
         {"Held: the ship burnt {0.1}% less than its corrected norm.",
          "Удержано: расход на {0.1}% ниже откорректированной нормы."},
         {"Look for fuel that is missing from the log, and check the series' norms.",
          "Проверьте, весь ли расход внесен в журнал и верны ли нормы серии."}},
    [FINDING_HELD_ESTIMATED_POWER] =
        {{"credited on estimated power", "зачет по расчетной мощности"},
         {"Held: {0.3} t are credited by the norm on power that was estimated from the speed.",
          "Удержано: {0.3} т зачтены по норме при мощности, оцененной по скорости."},
         {"Ask the ship for the power, or for a statement with its power factor.",
          "Запросите у судна мощность или отчет МЕХ/1 с коэффициентом мощности."}},
    [FINDING_HELD_POWER_ABOVE_BUILT] =
        {{"corrected power above built", "мощность выше построечной"},
         {"Held: the corrected power factor is {0.3}, more than the engine has.",
          "Удержано: откорректированный коэффициент мощности {0.3} больше единицы."},
         CHECK_THE_POWER},
    [FINDING_HELD_POWER_VS_SPEED] =
        {{"power too high for the speed", "мощность не отвечает скорости"},
         {"Held: the power is {0.1}% above what this ship needs for such speeds.",
          "Удержано: мощность на {0.1}% выше обычной для таких скоростей."},
         CHECK_THE_POWER},
    [FINDING_HELD_POWER_VS_FUEL] = {{"power too high for the fuel", "мощность не отвечает расходу"},
                                    {"Held: the fuel burnt comes to {0.0} g for each reported "
                                     "kW·h, and less than {1.0} is not believable.",
                                     "Удержано: расход составляет {0.0} г на заявленный кВт·ч, а "
                                     "меньше {1.0} неправдоподобно."},
                                    CHECK_THE_POWER},
    [FINDING_HELD_POWER_DECIDES] =
        {{"credit hangs on extra power", "зачет зависит от прироста мощности"},
         {"Held: the power is {0.1}% above the ship's usual. At its usual, the month would be an "
          "overburn and would not earn its {1.3} t.",
          "Удержано: мощность на {0.1}% выше обычной. При обычной был бы пережог, и {1.3} т не "
          "были бы зачтены."},
         CHECK_THE_POWER},
    [FINDING_HELD_PRICE] = {{"price missing or provisional", "цена не задана или предварительна"},
                            {"Held: the price is missing or provisional.",
                             "Удержано: цена не задана или предварительна."},
                            {"Enter the price in the registry.", "Внесите цену в справочник цен."}},
    [FINDING_PRICE_PROVISIONAL] =
        {{"provisional price", "предварительная цена"},
         {"There is no price of standard fuel for {0.0} yet, so that of {1.0} stands in.",
          "Цена условного топлива за {0.0} год не задана, взята цена {1.0} года."},
         {"Enter the year's average price in the registry once it is known.",
          "Внесите среднюю цену года в справочник, когда она станет известна."}},
    [FINDING_CLOSED_DIFFERS] =
        {{"closed month would differ", "закрытый месяц изменился бы"},
         {"The month is closed at {0.3} t. With the data or registry rows that came later it would "
          "be {1.3} t: a difference of {2.3} t, and of {3.2} in money.",
          "Месяц закрыт с экономией {0.3} т. По более поздним данным или справочникам было бы "
          "{1.3} т: разница {2.3} т, в деньгах {3.2}."},
         {"Reopen the month if the later data should count.",
          "Откройте месяц заново, если поздние данные нужно учесть."}},
    [FINDING_CLOSED_PRICE_DIFFERS] =
        {{"closed year's price differs", "цена закрытого года изменилась"},
         {"The year was closed at a price of {0.2}; the registry now has {1.2}.",
          "Год закрыт по цене {0.2}; в справочнике теперь {1.2}."},
         {"Reopen December if the new price should count.",
          "Откройте декабрь заново, если нужно учесть новую цену."}},
    [FINDING_SHIP_SILENT] =
        {{"ship sent nothing", "судно не прислало данных"},
         {"The ship sent neither a log nor a statement. Months, from this one: {0.0}.",
          "Судно не прислало ни журнала, ни отчета МЕХ/1. Месяцев, начиная с этого: {0.0}."},
         {"Ask the ship. If it has left the fleet, fill in \"until\" in the registry.",
          "Запросите судно. Если оно выбыло, укажите в справочнике судов последний месяц."}},
    [FINDING_COPIED_LOG] =
        {{"log copied from another ship", "журнал совпадает с чужим"},
         {"Entries have the same times, miles and fuel as those of {a}: one log looks copied from "
          "the other.",
          "Время, мили и расход в записях те же, что у судна {a}: похоже, журнал скопирован."},
         {"Find out whose log it is, and withdraw the copy.",
          "Выясните, чей это журнал, и отзовите копию."}},
    [FINDING_FUTURE_MONTH] = {{"data for the future", "данные за будущий месяц"},
                              {"The ship has data for a month that has not begun.",
                               "Есть данные за месяц, который еще не начался."},
                              {"Look for a mistyped year or month.",
                               "Проверьте год и месяц в файле."}},
    [FINDING_LOG_GAP] = {{"gap in the log", "пропуск в журнале"},
                         {"The log has nothing from {0.t} to {1.t} ({2.1} h missing).",
                          "В журнале нет записей с {0.t} по {1.t} ({2.1} ч)."},
                         {"Ask the ship for the missing rows.",
                          "Запросите у судна недостающие строки."}},
    [FINDING_LONG_DAY] = {{"day of over 25 hours", "сутки длиннее 25 часов"},
                          {"The rows of {0.d} add up to {1.1} h, more than 25. They all count.",
                           "Строки за {0.d} дают в сумме {1.1} ч, больше 25. Все они учтены."},
                          CHECK_THE_LOG},
    [FINDING_HOURS_EXCEED_SPAN] =
        {{"more hours than the entry spans", "часов больше, чем длится запись"},
         {"The entry has {0.1} h under way and standing, but spans {1.1} h.",
          "В записи {0.1} ч хода и стоянки, а длится она {1.1} ч."},
         CHECK_THE_LOG},
    [FINDING_SAME_REPORT_TIME] = {{"reports with the same time", "донесения с одним временем"},
                                  {"Another report of the file also ends at {0.t}. They all count.",
                                   "В файле есть другое донесение на {0.t}. Учтены все."},
                                  CHECK_THE_LOG},
    [FINDING_IMPOSSIBLE_SPEED] =
        {{"impossible speed", "невозможная скорость"},
         {"The miles and hours give {0.1} kn, and the ship's technical speed is {1.1} kn.",
          "По милям и часам выходит {0.1} уз. при технической скорости {1.1} уз."},
         CHECK_THE_LOG},
    [FINDING_IMPOSSIBLE_POWER] = {{"impossible power", "невозможная мощность"},
                                  {"The power is {0.0} kW, and the engine was built for {1.0} kW.",
                                   "Мощность {0.0} кВт при построечной {1.0} кВт."},
                                  CHECK_THE_LOG},
    [FINDING_IMPOSSIBLE_FUEL] =
        {{"impossible fuel", "невозможный расход"},
         {"{0.1} t in {1.1} h is more than the ship can burn. Is it in kilograms?",
          "{0.1} т за {1.1} ч судно сжечь не может. Не в килограммах ли расход?"},
         CHECK_THE_LOG},
    [FINDING_MILES_STANDING] = {{"miles while standing", "мили на стоянке"},
                                {"{0.1} miles are logged with no hours under way. They count.",
                                 "{0.1} миль записано без ходового времени. Они учтены."},
                                CHECK_THE_LOG},
    [FINDING_NOT_ECONOMY] = {{"not an economy mode", "режим не является экономичным"},
                             {"The mode's speed of {0.2} kn is 0, or not below the assigned {1.2} "
                              "kn (§1.1.1). It earns nothing.",
                              "Скорость режима {0.2} уз. равна нулю или не ниже заданной {1.2} уз. "
                              "(п. 1.1.1). Режим не зачтен."},
                             CHECK_THE_LOG},
    [FINDING_MODE_NO_SAVING] =
        {{"mode saves no fuel", "режим не дает экономии"},
         {"By the curve, {0.2} kn takes no less fuel a mile than the assigned {1.2} kn. Its time "
          "gain stands, but the curve gives it nothing.",
          "По кривой расход на милю при {0.2} уз. не ниже, чем при заданной скорости {1.2} уз. "
          "Приращение времени учтено, экономия по кривой равна нулю."},
         {"Check the curve, and tell the ship to avoid this speed.",
          "Проверьте кривую и сообщите судну о невыгодной скорости."}},
    [FINDING_MODE_OFF_CURVE] = {{"speed off the curve", "скорость вне кривой"},
                                {"The curve runs from {1.2} to {2.2} kn, and the mode's {0.2} kn "
                                 "or the assigned speed is off it. The curve gives it nothing.",
                                 "Кривая задана от {1.2} до {2.2} уз.; скорость режима {0.2} уз. "
                                 "или заданная скорость вне ее. Экономия по кривой равна нулю."},
                                EXTEND_THE_CURVE},
    [FINDING_MODE_NO_CURVE] = {{"no curve for the load", "нет кривой для загрузки"},
                               {"The series has no curve for the load of this mode at {0.2} kn. "
                                "The curve gives it nothing.",
                                "У серии нет кривой для загрузки этого режима ({0.2} уз.). "
                                "Экономия по кривой равна нулю."},
                               EXTEND_THE_CURVE},
    [FINDING_BELOW_MINIMUM] =
        {{"below the minimum speed", "скорость ниже минимальной"},
         {"The mode's {0.2} kn is below the minimum economic speed of {1.2} kn (App. 2).",
          "Скорость режима {0.2} уз. ниже минимальной экономичной {1.2} уз. (прил. 2)."},
         TELL_THE_CHIEF},
    [FINDING_BARRED_ZONE] =
        {{"speed in a barred zone", "нецелесообразная скорость"},
         {"The mode's {0.2} kn is inside the barred zone of {1.g} to {2.g} kn (§3.2.3).",
          "Скорость режима {0.2} уз. лежит в зоне нецелесообразных скоростей от {1.g} до {2.g} уз. "
          "(п. 3.2.3)."},
         TELL_THE_CHIEF},
    [FINDING_ECONOMY_EXCEEDS_MONTH] = {{"economy exceeds the month",
                                        "экономичный ход больше месяца"},
                                       {"Economy modes have {0.1} h and {1.0} miles, but the whole "
                                        "month only {2.1} h and {3.0} miles. They earn nothing.",
                                        "На экономичных режимах {0.1} ч и {1.0} миль, а за весь "
                                        "месяц {2.1} ч и {3.0} миль. Режимы не зачтены."},
                                       ASK_THE_SHIP},
    [FINDING_STATEMENT_HOURS] =
        {{"statement longer than the month", "в отчете часов больше, чем в месяце"},
         {"The statement has {0.1} h under way and standing, and the month has {1.0} h.",
          "В отчете {0.1} ч хода и стоянки, а в месяце {1.0} ч."},
         ASK_THE_SHIP},
    [FINDING_CLAIM_DIFFERS] =
        {{"statement differs", "отчет МЕХ/1 расходится с расчетом"},
         {"{a}: the statement has {0.3}, and we have {1.3}.",
          "{a}: в отчете {0.3}, по расчету {1.3}."},
         {"Our figure is the one credited. Ask the ship to check its own.",
          "В зачет идет расчетное значение. Попросите судно проверить отчет."}},
    [FINDING_OVERBURN] = {{"overburn", "пережог"},
                          {"The ship burnt {0.3} t more than its corrected norm, so the norm "
                           "credits nothing; its modes would have earned {1.3} t.",
                           "Пережог {0.3} т против откорректированной нормы: экономия по норме не "
                           "зачтена; режимы дали бы {1.3} т."},
                          {"Look into the cause: hull, engine, weather, or the norms.",
                           "Выясните причину: корпус, двигатель, погода или нормы."}},
    [FINDING_TECHNICAL_NEGATIVE] =
        {{"negative technical part", "техническая часть отрицательна"},
         {"The month's whole result is {0.3} t, less than the {1.3} t of its economy modes, so its "
          "technical part is negative.",
          "Общая экономия {0.3} т меньше экономии за счет режимов хода {1.3} т: техническая часть "
          "отрицательна."},
         {"Look into the extra burn. The company may cap bonuses at the whole result.",
          "Выясните причину перерасхода. Премию можно ограничить общей экономией."}},
    [FINDING_ASSIGNED_OFF_CURVE] =
        {{"assigned speed off the curve", "заданная скорость вне кривой"},
         {"The assigned speed of {a} ({3.l}) is {0.2} kn, and its curve runs from {1.2} to {2.2} "
          "kn. The curve can credit no such mode.",
          "Заданная скорость серии {a} ({3.l}) равна {0.2} уз., а кривая задана от {1.2} до {2.2} "
          "уз. Экономия по кривой будет нулевой."},
         EXTEND_THE_CURVE},
    [FINDING_SUPERSEDED] = {{"rows superseded", "строки заменены"},
                            {"It supersedes rows of {a}. Came in: {0.1} h, {1.1} miles, {2.3} t. "
                             "Dropped out: {3.1} h, {4.1} miles, {5.3} t.",
                             "Заменены строки файла {a}. Вошло: {0.1} ч, {1.1} миль, {2.3} т. "
                             "Выбыло: {3.1} ч, {4.1} миль, {5.3} т."},
                            CHECK_THE_CORRECTION},
    [FINDING_STATEMENT_SUPERSEDED] =
        {{"statement superseded", "отчет МЕХ/1 заменен"},
         {"It supersedes the statement in {a}. Came in: {0.1} h, {1.1} miles, {2.3} t. Dropped "
          "out: {3.1} h, {4.1} miles, {5.3} t.",
          "Заменен отчет из файла {a}. Вошло: {0.1} ч, {1.1} миль, {2.3} т. Выбыло: {3.1} ч, {4.1} "
          "миль, {5.3} т."},
         CHECK_THE_CORRECTION},
    [FINDING_PAYMENT_SUPERSEDED] =
        {{"payment superseded", "выплата заменена"},
         {"It supersedes a payment in {a} ({b}): {0.2} in place of {1.2}.",
          "Заменена выплата из файла {a} ({b}): {0.2} вместо {1.2}."},
         CHECK_THE_CORRECTION},
    [FINDING_CORRECTION_KEPT] =
        {{"correction kept", "исправление сохранено"},
         {"The file repeats what {a} has since corrected. The correction stays.",
          "Файл повторяет то, что уже исправлено файлом {a}. Исправление сохранено."},
         {"If the old figures were right after all, withdraw the correcting file.",
          "Если верны прежние данные, отзовите файл с исправлением."}},
    [FINDING_TOTAL_DIFFERS] = {{"total disagrees with its rows", "итог не сходится"},
                               {"The total under \"{a}\" is {0.g}, but its rows add up to {1.g}.",
                                "Итог в графе «{a}» равен {0.g}, а сумма строк {1.g}."},
                               {"Only the rows count. See whether one is missing or mistyped.",
                                "Учтены только строки. Проверьте, нет ли пропуска или опечатки."}},
    [FINDING_HOURS_DISAGREE] =
        {{"hours disagree with the times", "часы не сходятся со временем"},
         {"The row gives {0.1} h, but its start and end are {1.1} h apart. The times are used.",
          "В строке {0.1} ч, а между началом и окончанием {1.1} ч. Взяты начало и окончание."},
         CHECK_THE_LOG},
    [FINDING_COLUMNS_CHANGED] =
        {{"columns changed", "изменился состав граф"},
         {"The columns differ from those of the ship's previous file. Gone: {a}. New: {b}.",
          "Графы не те, что в прошлом файле судна. Исчезли: {a}. Появились: {b}."},
         {"Make sure that no fuel column was renamed and so left unread.",
          "Убедитесь, что графа расхода не переименована и не осталась непрочитанной."}},
    [FINDING_POWER_ESTIMATED] = {{"power estimated", "мощность оценена"},
                                 {"Some entries have no power, so it is estimated from their speed "
                                  "(App. 2). The power factor is {0.4}.",
                                  "В части записей нет мощности, она оценена по скорости (прил. "
                                  "2). Коэффициент мощности {0.4}."},
                                 {"Ask the ship to log the power.",
                                  "Попросите судно записывать мощность."}},
    [FINDING_STATEMENT_GOVERNS] =
        {{"accounted from the statement", "расчет по отчету МЕХ/1"},
         {"The log spans {0.1}% of the month, so the statement's figures are used.",
          "Журнал охватывает {0.1}% месяца, поэтому взяты данные отчета МЕХ/1."},
         {"Nothing, unless a full log is expected.", "Ничего, если полный журнал не ожидается."}},
    [FINDING_ROWS_OUTLIVE_FILE] =
        {{"earlier rows still count", "прежние строки остаются в учете"},
         {"This version runs from {0.t} to {1.t}, and the last ran from {2.t} to {3.t}. Rows "
          "outside the new span still count.",
          "Эта версия охватывает время с {0.t} по {1.t}, прежняя — с {2.t} по {3.t}. Строки вне "
          "нового промежутка остаются в учете."},
         {"If they were wrong, withdraw both versions and import the file again.",
          "Если они ошибочны, отзовите обе версии и загрузите файл снова."}},
    [FINDING_COLUMNS_IGNORED] =
        {{"columns not read", "графы не прочитаны"},
         {"These columns are not read: {a}.", "Не прочитаны графы: {a}."},
         {"If one is fuel, add its heading to the grade's aliases or to the layout.",
          "Если среди них есть расход топлива, добавьте заголовок в названия марки или в макет."}},
    [FINDING_TEXT_PASSED_OVER] = {{"text passed over", "пропущен текст"},
                                  {"A line with no figures was passed over: \"{a}\".",
                                   "Пропущена строка без данных: «{a}»."},
                                  {"Nothing, if it is a signature or a remark.",
                                   "Ничего, если это подпись или примечание."}},
    [FINDING_SHEETS_UNREAD] = {{"sheets not read", "листы не прочитаны"},
                               {"These sheets are not read: {a}.", "Не прочитаны листы: {a}."},
                               {"If one holds a log, save it as a file of its own.",
                                "Если на листе журнал, сохраните его отдельным файлом."}},
    [FINDING_ENCODING_GUESSED] =
        {{"encoding guessed", "кодировка определена по виду букв"},
         {"The file has no known word to tell its encoding by. From its letters, it was read as "
          "{a}.",
          "В файле нет знакомых слов, по которым видна кодировка. По виду букв он прочитан как "
          "{a}."},
         {"If names or notes look wrong, save the file as UTF-8 or XLSX.",
          "Если названия искажены, сохраните файл как книгу или в Юникоде."}},
};

Phrase finding_title(FindingCode code)
{
    return TEXTS[code].title;
}

Phrase finding_advice(FindingCode code)
{
    return TEXTS[code].advice;
}

Phrase severity_name(Severity severity)
{
    static const Phrase names[] = {
        {"error", "ошибка"}, {"warning", "внимание"}, {"note", "сведение"}};
    return names[severity];
}

static const char *text_to_show(Report *report, const Finding *finding)
{
    const char *text = finding->text == NULL ? "" : finding->text;
    const ColumnSpec *column = finding->code == FINDING_CLAIM_DIFFERS ? column_spec(text) : NULL;
    if (column != NULL)
        return report_heading(report, column->heading);
    if (finding->code == FINDING_PRICE_MISSING && text_is(text, STANDARD_FUEL))
        return report_say(report, PHRASE("standard fuel", "условное топливо"));
    /* A sheet's row has a greatest height. */
    return text[0] == '\0'                 ? "–"
           : report->format == FORMAT_XLSX ? text_shorten(&report->arena, text, 500)
                                           : text;
}

const char *finding_message(Report *report, const Finding *finding)
{
    Gaps gaps = {.texts = {text_to_show(report, finding),
                           finding->other_text == NULL || finding->other_text[0] == '\0'
                               ? "–"
                               : finding->other_text}};
    memcpy(gaps.figures, finding->figures, sizeof finding->figures);
    Buffer message = {0};
    wording_fill(&message, TEXTS[finding->code].message, report->language, &gaps);
    if (finding->count > 1)
        wording_fill(&message, PHRASE(" ({0.0} like this.)", " (Таких случаев: {0.0}.)"),
                     report->language, &(Gaps){.figures = {finding->count}});
    return buffer_finish(&message, &report->arena);
}

const char *finding_with_place(Report *report, const Finding *finding)
{
    const char *message = finding_message(report, finding);
    if (finding->file == NULL || finding->file[0] == '\0')
        return message;
    return arena_format(&report->arena, "%s%s%s: %s", finding->file, finding->line > 0 ? ":" : "",
                        wording_lines(&report->arena, finding->line, 0), message);
}

const char *holds_text(Report *report, Holds holds)
{
    Buffer text = {0};
    for (FindingCode code = 0; holds != 0 && code < FINDING_CODE_COUNT; code++)
        if ((finding_hold(code) & holds) != 0)
            buffer_add_item(&text, "; ", report_say(report, TEXTS[code].title));
    return holds == 0 ? "" : buffer_finish(&text, &report->arena);
}

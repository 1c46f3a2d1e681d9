# Turns the made-up fleet's tables and file names into Russian, for: make demo DEMO_LANG=ru

# Headings.
1 {
    s/\bship\b/судно/g
    s/\bseries\b/серия/g
    s/\bgroup\b/группа/g
    s/\bfrom\b/с/g
    s/\buntil\b/по/g
    s/\byear\b/год/g
    s/\bmonth\b/месяц/g
    s/\bstart\b/начало/g
    s/\bend\b/окончание/g
    s/\bmode\b/режим/g
    s/\bload\b/загрузка/g
    s/\bvoyage\b/рейс/g
    s/\bcargo_t\b/груз/g
    s/\bmiles\b/мили/g
    s/\bpower_kw\b/мощность/g
    s/\bfuel_hfo_t\b/мазут/g
    s/\bfuel_mgo_t\b/дизельное/g
    s/\bnote\b/примечание/g
    s/\bunderway_h\b/ходовое время/g
    s/\bport_h\b/стояночное время/g
    s/\bfuel_std_t\b/условное топливо/g
    s/\bpower_factor\b/коэффициент мощности/g
    s/\beconomy_laden_miles\b/мили ЭХ в грузу/g
    s/\beconomy_laden_h\b/часы ЭХ в грузу/g
    s/\beconomy_half_miles\b/мили ЭХ в полугрузу/g
    s/\beconomy_half_h\b/часы ЭХ в полугрузу/g
    s/\beconomy_ballast_miles\b/мили ЭХ в балласте/g
    s/\beconomy_ballast_h\b/часы ЭХ в балласте/g
    s/\bdeparted\b/отход/g
    s/\bdue\b/срок прихода/g
    s/\barrived\b/приход/g
    s/\bdistance\b/расстояние/g
    s/\bposition\b/должность/g
    s/\blevel\b/уровень/g
    s/\bpercent\b/процент/g
    s/\bperson\b/ФИО/g
    s/\bnumber\b/табельный номер/g
    s/\bspeed_kn\b/скорость/g
    s/\bfuel_t_per_mile\b/расход на милю/g
    s/\bgrade\b/марка/g
    s/\bcalorific_factor\b/калорийный коэффициент/g
    s/\bco2_factor\b/коэффициент CO2/g
    s/\baliases\b/другие названия/g
    s/\bprice\b/цена/g
    s/\bcapacity_t\b/грузоподъемность/g
    s/\bspeed_laden_kn\b/скорость в грузу/g
    s/\bspeed_ballast_kn\b/скорость в балласте/g
    s/\bspeed_factor\b/коэффициент скорости/g
    s/\bnorm_main\b/норма ГД/g
    s/\bnorm_aux\b/норма ВМ в ходу/g
    s/\bnorm_port\b/норма на стоянке/g
    s/\bplant\b/установка/g
    s/\bmethod\b/метод/g
    s/\bavoid_kn\b/нецелесообразные скорости/g
    s/\bsetting\b/параметр/g
    s/\bvalue\b/значение/g
    s/\btype\b/тип/g
    s/\bdwt\b/дедвейт/g
    s/\bgt\b/валовая вместимость/g
    s/\bsaving_t\b/экономия/g
}

# Settings and fuels.
s/^company,.*/пароходство,Вымышленное пароходство/
s/^language,.*/язык,русский/
s/^currency,.*/валюта,руб./
s/мазут|IFO/HFO|IFO/
s/дизельное|MDO/MGO|MDO/
s/\bhfo\b/мазут/g
s/\bmgo\b/дизельное/g
s/\bstandard\b/условное/g

# Ships, series and groups. A ship that has a Russian name already needs no alias.
s/,Valdai,/,,/
s/\bIlmen\b/Ильмень/g
s/\bSeliger\b/Селигер/g
s/\bValdai\b/Валдай/g
s/\bSteppe Grain\b/Степной/g
s/\bTaiga Ore\b/Таежный/g
s/\bKotlin\b/Котлин/g
s/\bGogland\b/Гогланд/g
s/\bSeskar\b/Сескар/g
s/\bMoshchny\b/Мощный/g
s/\bPechora\b/Печора/g
s/\bMezen\b/Мезень/g
s/\bVychegda\b/Вычегда/g
s/\bPanamax\b/Панамакс/g
s/\bFeeder\b/Фидер/g
s/\bProduct\b/Продуктовоз/g
s/\bDry cargo\b/Сухогрузы/g
s/\bLiner\b/Линейный флот/g
s/\bTankers\b/Танкеры/g

# The words in cells.
s/\bgeneral cargo\b/сухогруз/g
s/\bbulk carrier\b/балкер/g
s/\bcontainer ship\b/контейнеровоз/g
s/\btanker\b/танкер/g
s/\bnorm\b/по норме/g
s/\bcurve\b/по кривой/g
s/\bfull\b/полный ход/g
s/\beconomy\b/экономичный ход/g
s/\breduced\b/сниженный ход/g
s/\bmanoeuvre\b/маневры/g
s/\bport\b/стоянка/g
s/\bwaiting\b/ожидание/g
s/\brepair\b/ремонт/g
s/\bladen\b/в грузу/g
s/\bhalf\b/в полугрузу/g
s/\bballast\b/в балласте/g
s/\bgale\b/шторм/g
s/\bship\b/судно/g
s/\bgroup\b/группа/g
s/\bfleet\b/флот/g
s/ME+/ГД+/
s/SG+/ВГ+/
s/FPP/ВФШ/
s/CPP/ВРШ/

# Posts. A person is only a post and a letter.
s/\bCaptain\b/Капитан/g
s/\bChief engineer\b/Старший механик/g
s/\bGroup dispatcher\b/Групповой диспетчер/g
s/\bDispatcher\b/Диспетчер/g
s/\bHead of heat engineering\b/Начальник отдела теплотехники/g
s/\bDepartment head\b/Начальник отдела/g
/^[^,]* [A-Z],/y/ABCDEFGHIJKLNOPQRSTUVWXY/АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШ/

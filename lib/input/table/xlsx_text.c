#include "input/table/xlsx_text.h"

#include "base/text.h"
#include "base/zip_xml.h"
#include "input/cell/input_limits.h"

/* XML cannot hold these bytes, so they are no part of any text. */
enum { IN_CELLS_FONT = 1, IN_PLAIN_FONT, IN_STRUCK_FONT };

void xlsx_text_add(Buffer *text, const char *more, size_t length)
{
    if (text->length <= LONGEST_CELL)
        buffer_add(text, more, length);
}

bool xlsx_is_strike(const char *element, const char **attributes)
{
    return text_is(element, "strike") && !text_among(xml_attribute(attributes, "val"), "0|false");
}

void xlsx_text_mark(Buffer *text, const char *element, const char **attributes)
{
    if (text_is(element, "r"))
        xlsx_text_add(text, &(char){IN_CELLS_FONT}, 1);
    else if (text_is(element, "rPr"))
        xlsx_text_add(text, &(char){IN_PLAIN_FONT}, 1);
    else if (xlsx_is_strike(element, attributes))
        xlsx_text_add(text, &(char){IN_STRUCK_FONT}, 1);
}

/* If the byte is a mark, sets whether what follows is struck through. */
static bool take_mark(char byte, bool is_font_struck, bool *is_struck)
{
    if (byte < IN_CELLS_FONT || byte > IN_STRUCK_FONT)
        return false;
    *is_struck = byte == IN_CELLS_FONT ? is_font_struck : byte == IN_STRUCK_FONT;
    return true;
}

Struck xlsx_text_struck(const Buffer *text, bool is_font_struck)
{
    bool is_struck = is_font_struck;
    bool has_struck = false;
    bool has_plain = false;
    for (const char *at = buffer_text(text); *at != '\0'; at++) {
        if (take_mark(*at, is_font_struck, &is_struck) || *at == ' ' || *at == '\n')
            continue;
        has_struck |= is_struck;
        has_plain |= !is_struck;
    }
    return !has_struck ? STRUCK_NOWHERE : has_plain ? STRUCK_IN_PART : STRUCK_WHOLLY;
}

void xlsx_text_finish(Buffer *text, bool is_font_struck, bool drops_struck)
{
    bool is_struck = is_font_struck;
    size_t length = 0;
    for (size_t at = 0; at < text->length; at++)
        if (!take_mark(text->bytes[at], is_font_struck, &is_struck) && !(is_struck && drops_struck))
            text->bytes[length++] = text->bytes[at];
    buffer_truncate(text, length);
}

#include "report/html/markup.h"

#include "base/text.h"

void html_text(Buffer *out, const char *text)
{
    Buffer printable = {0};
    const char *at = text;
    while (*at >= ' ' && *at <= '~')
        at++;
    if (*at != '\0') {
        text_add_printable(&printable, text);
        text = buffer_text(&printable);
    }
    while (*text != '\0') {
        size_t plain = strcspn(text, "&<>\"");
        buffer_add(out, text, plain);
        text += plain;
        if (*text != '\0')
            buffer_format(out, "&#%d;", *text++);
    }
    buffer_free(&printable);
}

void html_element(Buffer *out, const char *tag, const char *text)
{
    buffer_format(out, "<%s>", tag);
    html_text(out, text);
    buffer_format(out, "</%.*s>\n", (int)strcspn(tag, " "), tag);
}

void html_link(Buffer *out, const char *link, const char *text)
{
    static const char digits[] = "0123456789ABCDEF";
    const char *place = strrchr(link, '#');
    buffer_add_text(out, "<a href=\"");
    for (const char *at = link; *at != '\0'; at++) {
        unsigned byte = (unsigned char)*at;
        if (at == place || is_digit(*at) || is_ascii_letter(*at) || strchr("-./", *at) != NULL)
            buffer_add_char(out, *at);
        else
            buffer_add(out, (const char[]){'%', digits[byte / 16], digits[byte % 16]}, 3);
    }
    buffer_add_text(out, "\">");
    html_text(out, text);
    buffer_add_text(out, "</a>");
}

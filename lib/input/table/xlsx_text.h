/* The text of a workbook's string or cell, parts of which may be struck through. */
#pragma once

#include "base/buffer.h"

/* Gathers no more than shows the text to be too long. */
void xlsx_text_add(Buffer *text, const char *more, size_t length);
/* For each element that opens within a string: marks where a run with its own font begins. */
void xlsx_text_mark(Buffer *text, const char *element, const char **attributes);
/* Whether the element is the one that strikes a font through. */
bool xlsx_is_strike(const char *element, const char **attributes);

typedef enum { STRUCK_NOWHERE, STRUCK_IN_PART, STRUCK_WHOLLY } Struck;

/* How much of a gathered text is struck through, in a cell whose own font is or is not. */
Struck xlsx_text_struck(const Buffer *text, bool is_font_struck);
/* Removes the marks, and if `drops_struck` the runs that are struck through. */
void xlsx_text_finish(Buffer *text, bool is_font_struck, bool drops_struck);

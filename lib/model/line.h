/* A row's place in its file as one number. Where several sheets of a workbook are read, that also
 * tells the sheet. schema/views.sql takes it apart too. */
#pragma once

enum { SHEET_ROWS = 1 << 21, FIRST_SHEET_LINE = 1 << 30 };

/* Sheets count from 1. */
static inline int sheet_first_line(int sheet)
{
    return FIRST_SHEET_LINE + sheet * SHEET_ROWS;
}

/* 0 if it tells none. */
static inline int line_sheet(int line)
{
    return line < FIRST_SHEET_LINE ? 0 : (line - FIRST_SHEET_LINE) / SHEET_ROWS;
}

/* As the user sees it. */
static inline int line_number(int line)
{
    return line < FIRST_SHEET_LINE ? line : line % SHEET_ROWS;
}

typedef struct {
    char text[16];
} ColumnLetters;

/* As a spreadsheet names its columns: 0 is A. */
static inline ColumnLetters column_letters(size_t column)
{
    ColumnLetters letters = {0};
    size_t length = 0;
    for (size_t rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        length++;
    for (size_t rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        letters.text[--length] = (char)('A' + (rest - 1) % 26);
    return letters;
}

#include "report/write.h"

#include "base/files.h"
#include "base/text.h"

void report_write(Report *report, Buffer *out)
{
    if (report->format == FORMAT_HTML)
        report_write_html(report, out);
    else
        (report_is_data(report) ? report_write_data : report_write_text)(report, out);
}

bool report_save(Report *report, const char *path, bool *replaced, Error *error)
{
    if (report->format == FORMAT_XLSX)
        return report_write_workbook(report, path, replaced, error);
    Buffer text = {0};
    buffer_add_text(&text, report->format == FORMAT_CSV ? BYTE_ORDER_MARK : "");
    report_write(report, &text);
    bool is_saved = files_replace(path, text.bytes, text.length, replaced, error);
    buffer_free(&text);
    return is_saved;
}

// What a comparison found, a row for each plan: as a picture for a slide, or as CSV for a spreadsheet.
#pragma once

#include "app/export/export_request.h"

namespace poppush {

/// For both, the source must have a comparison.
Figure resultFigure(const ExportSource& source);
/// Numbers are exact, and alike in every locale. A cell that does not apply is empty.
QStringList resultCsvLines(const ExportSource& source);

} // namespace poppush

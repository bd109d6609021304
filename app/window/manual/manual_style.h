// Qt lays Markdown out tightly and takes no style sheet for it, so the formats are set after reading.
#pragma once

#include "app/render/theme.h"

class QTextDocument;

namespace poppush {

/// Also gives the headings their anchors. It may be called again for another theme.
void styleManualPage(QTextDocument& page, const Theme& theme);

} // namespace poppush

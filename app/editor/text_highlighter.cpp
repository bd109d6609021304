#include "app/editor/text_highlighter.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"

#include <QRegularExpression>

namespace poppush {

void TextHighlighter::highlightBlock(const QString& line) {
    static const QRegularExpression opening(R"(^\s*+(?:(#)|\d++\s*+:|([A-Za-z]++)\s*+:))");
    const QRegularExpressionMatch match = opening.match(line);
    if (match.hasCaptured(1)) {
        setFormat(0, static_cast<int>(line.size()), screenTheme().mutedText);
    } else if (match.hasMatch()) {
        QTextCharFormat format;
        format.setForeground(screenTheme().accent);
        format.setFontWeight(match.hasCaptured(2) ? QFont::Bold : QFont::Normal);
        setFormat(0, static_cast<int>(match.capturedLength()), format);
    }
}

} // namespace poppush

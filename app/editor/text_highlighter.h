// Sets the typed form's comments, keywords and stack numbers apart from the names.
#pragma once

#include <QSyntaxHighlighter>

namespace poppush {

class TextHighlighter : public QSyntaxHighlighter {
public:
    explicit TextHighlighter(QTextDocument* document) : QSyntaxHighlighter(document) {}

protected:
    void highlightBlock(const QString& line) override;
};

} // namespace poppush

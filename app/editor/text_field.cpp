#include "app/editor/text_field.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"

#include <poppush/instance.h>

#include <QFontDatabase>
#include <QMimeData>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSyntaxHighlighter>
#include <QTextBlock>

#include <algorithm>

namespace poppush {
namespace {

constexpr int gutterPadding = 5;
/// Room for the largest instance, with the longest names on both sides.
constexpr qsizetype longestPaste = 3 * maxObjects * maxNameLength;

/// Sets the typed form's comments, keywords and stack numbers apart from the names.
class TextHighlighter : public QSyntaxHighlighter {
public:
    explicit TextHighlighter(QTextDocument* document) : QSyntaxHighlighter(document) {}

protected:
    void highlightBlock(const QString& line) override;
};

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

} // namespace

class TextField::Gutter : public QWidget {
public:
    explicit Gutter(TextField* field) : QWidget(field), field_(*field) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = screenTheme();
        QPainter painter(this);
        painter.setFont(field_.font());
        painter.fillRect(rect(), theme.page);
        for (QTextBlock block = field_.firstVisibleBlock(); block.isValid(); block = block.next()) {
            const QRectF line = field_.rectOf(block);
            if (line.top() > height()) {
                break;
            }
            const int number = block.blockNumber() + 1;
            const bool isMarked = number == field_.markedLine();
            const QRectF cell(0, line.top(), width(), line.height());
            if (isMarked) {
                painter.fillRect(cell, theme.bad);
            }
            painter.setPen(isMarked ? theme.onAccent : theme.mutedText);
            painter.drawText(cell.adjusted(0, 0, -gutterPadding, 0), Qt::AlignRight, QString::number(number));
        }
    }

private:
    const TextField& field_;
};

TextField::TextField(QWidget* parent) : QPlainTextEdit(parent), gutter_(new Gutter(this)) {
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPixelSize(14);
    setFont(fixed);
    setFrameShape(QFrame::NoFrame);
    setTabChangesFocus(true);
    setTabStopDistance(4 * fontMetrics().horizontalAdvance(' '));
    followTheme(
        this, [highlighter = new TextHighlighter(document())](const Theme&) { highlighter->rehighlight(); });
    connect(this, &QPlainTextEdit::blockCountChanged, this, &TextField::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, gutter_, qOverload<>(&QWidget::update));
    placeGutter();
}

QString TextField::text() const {
    return document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
}

void TextField::changeTo(const QString& wanted) {
    const QString shown = text();
    // Whole lines are replaced, so that no character is cut in half.
    const qsizetype same = std::ranges::mismatch(shown, wanted).in1 - shown.begin();
    if (same == shown.size() && same == wanted.size()) {
        return;
    }
    const qsizetype head = QStringView(shown).first(same).lastIndexOf('\n') + 1;
    const auto ends =
        std::mismatch(shown.rbegin(), shown.rend() - head, wanted.rbegin(), wanted.rend() - head);
    const QStringView sameEnd = QStringView(shown).last(ends.first - shown.rbegin());
    const qsizetype tail = sameEnd.contains('\n') ? sameEnd.size() - sameEnd.indexOf('\n') : 0;

    const int line = textCursor().blockNumber();
    const int column = textCursor().positionInBlock();
    const int scroll = verticalScrollBar()->value();
    QTextCursor cursor(document());
    cursor.setPosition(static_cast<int>(head));
    cursor.setPosition(static_cast<int>(shown.size() - tail), QTextCursor::KeepAnchor);
    cursor.insertText(wanted.sliced(head, wanted.size() - head - tail));

    const QTextBlock block = document()->findBlockByNumber(std::min(line, blockCount() - 1));
    cursor.setPosition(block.position() + std::min(column, block.length() - 1));
    setTextCursor(cursor);
    verticalScrollBar()->setValue(scroll);
}

void TextField::markLine(qint64 line) {
    const int index = static_cast<int>(std::min<qint64>(line, blockCount())) - 1;
    mark_ = index < 0 ? QTextCursor() : QTextCursor(document()->findBlockByNumber(index));
    viewport()->update();
    gutter_->update();
}

void TextField::goToMark() {
    if (!mark_.isNull()) {
        setTextCursor(QTextCursor(mark_.block()));
        centerCursor();
        setFocus();
    }
}

void TextField::paintEvent(QPaintEvent* event) {
    if (!mark_.isNull()) {
        QRectF line = rectOf(mark_.block());
        line.setWidth(viewport()->width());
        QPainter(viewport()).fillRect(line, screenTheme().badTint);
    }
    QPlainTextEdit::paintEvent(event);
}

void TextField::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
}

void TextField::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::InsertLineSeparator)) {
        insertPlainText("\n"); // Qt's own soft break would be a line without a number.
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

bool TextField::canInsertFromMimeData(const QMimeData* source) const {
    return source->hasText() && !source->hasUrls(); // A dropped file is for the window to open.
}

void TextField::insertFromMimeData(const QMimeData* source) {
    QString pasted = source->text();
    if (pasted.size() > longestPaste) {
        emit pasteTooLong();
        return;
    }
    const QTextCursor cursor = textCursor();
    const QString result =
        text().replace(cursor.selectionStart(), cursor.selectionEnd() - cursor.selectionStart(), pasted);
    if (!pasteFilter_ || !pasteFilter_(pasted, result)) {
        insertPlainText(pasted.replace(QChar::LineSeparator, '\n'));
        ensureCursorVisible();
    }
}

void TextField::placeGutter() {
    const QString widest = QString::number(std::max(blockCount(), 99));
    const int gutterWidth = fontMetrics().horizontalAdvance(widest) + 2 * gutterPadding;
    if (viewportMargins().left() != gutterWidth) {
        setViewportMargins(gutterWidth, 0, 0, 0);
    }
    gutter_->setGeometry(0, 0, gutterWidth, height());
}

QRectF TextField::rectOf(const QTextBlock& block) const {
    return blockBoundingGeometry(block).translated(contentOffset());
}

} // namespace poppush

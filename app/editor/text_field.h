// A plain text editor with line numbers, in which one line can be marked as wrong.
#pragma once

#include <QPlainTextEdit>

#include <functional>

namespace poppush {

class TextField : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit TextField(QWidget* parent = nullptr);

    /// Unlike toPlainText(), keeps a no-break space inside a name.
    [[nodiscard]] QString text() const;
    /// Replaces only the part that differs, so the cursor and the scroll position stay.
    void changeTo(const QString& wanted);

    /// Gets a pasted text, and all that the field would hold with it. If it returns true, nothing is
    /// inserted.
    using PasteFilter = std::function<bool(const QString& pasted, const QString& result)>;
    void setPasteFilter(PasteFilter filter) { pasteFilter_ = std::move(filter); }

    /// Lines count from 1, and 0 is none. The mark moves with its line.
    void markLine(qint64 line);
    [[nodiscard]] int markedLine() const { return mark_.isNull() ? 0 : mark_.blockNumber() + 1; }
    void goToMark();

signals:
    /// A paste was refused, since laying it out would hang the window.
    void pasteTooLong();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    class Gutter;

    void placeGutter();
    [[nodiscard]] QRectF rectOf(const QTextBlock& block) const;

    QWidget* gutter_;
    QTextCursor mark_;
    PasteFilter pasteFilter_;
};

} // namespace poppush

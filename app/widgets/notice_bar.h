// A message that floats over the top of its parent for a while, without interrupting.
#pragma once

#include <QLabel>
#include <QTimer>

namespace poppush {

class NoticeBar : public QLabel {
public:
    /// A warning spans the parent. A confirmation is no wider than its text.
    enum class Tone { Warning, Confirmation };

    explicit NoticeBar(QWidget* parent, Tone tone = Tone::Warning);

    /// The notices of one action are shown together.
    void announce(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void place();

    Tone tone_;
    bool isOfPresentAction_ = false;
    QTimer hideTimer_;
};

} // namespace poppush

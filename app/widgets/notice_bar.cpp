#include "app/widgets/notice_bar.h"

#include "app/widgets/appearance.h"
#include "app/widgets/screen_reader.h"

#include <QEvent>

namespace poppush {

NoticeBar::NoticeBar(QWidget* parent, Tone tone) : QLabel(parent), tone_(tone) {
    const bool warns = tone == Tone::Warning;
    setObjectName(warns ? "notice" : "confirmation");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setFont(themeFont(14, QFont::Medium));
    setThemedStyle(this, "color: %1; background: %2; border-radius: 6px; padding: 10px",
                   {warns ? &Theme::warning : &Theme::good, warns ? &Theme::warningTint : &Theme::goodTint});
    hide();
    parent->installEventFilter(this);
    hideTimer_.setSingleShot(true);
    hideTimer_.setInterval(8000);
    connect(&hideTimer_, &QTimer::timeout, this, &QWidget::hide);
}

void NoticeBar::announce(const QString& text) {
    const bool isMore =
        std::exchange(isOfPresentAction_, true) && !isHidden() && !QLabel::text().contains(text);
    QMetaObject::invokeMethod(
        this, [this] { isOfPresentAction_ = false; }, Qt::QueuedConnection);
    setText(isMore ? text + ' ' + QLabel::text() : text);
    place();
    show();
    raise();
    hideTimer_.start();
    speak(this, {QLabel::text()});
}

void NoticeBar::place() {
    constexpr int margin = 6;
    constexpr int padding = 32;
    const int room = parentWidget()->width() - 2 * margin;
    const int barWidth =
        tone_ == Tone::Warning ? room : std::min(room, fontMetrics().horizontalAdvance(text()) + padding);
    setGeometry(margin + room - barWidth, margin, barWidth, heightForWidth(barWidth));
}

bool NoticeBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && isVisible()) {
        place();
    }
    return false;
}

void NoticeBar::mousePressEvent(QMouseEvent* /*event*/) {
    hide();
}

} // namespace poppush

#include "app/window/notice_bar.h"

#include "app/drawing/theme.h"

namespace poppush {

NoticeBar::NoticeBar(QWidget* parent) : QLabel(parent) {
    setObjectName("notice");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setFont(themeFont(14, QFont::Medium));
    setStyleSheet(QString("color: %1; background: %2; border-radius: 6px; padding: 10px")
                      .arg(screenTheme().warning.name(), screenTheme().warningTint.name()));
    hide();
    hideTimer_.setSingleShot(true);
    hideTimer_.setInterval(8000);
    connect(&hideTimer_, &QTimer::timeout, this, &QWidget::hide);
}

void NoticeBar::announce(const QString& text) {
    constexpr int margin = 6;
    setText(text);
    const int barWidth = parentWidget()->width() - 2 * margin;
    setGeometry(margin, margin, barWidth, heightForWidth(barWidth));
    show();
    raise();
    hideTimer_.start();
}

void NoticeBar::mousePressEvent(QMouseEvent* /*event*/) {
    hide();
}

} // namespace poppush

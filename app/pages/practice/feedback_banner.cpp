#include "app/pages/practice/feedback_banner.h"

#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/screen_reader.h"

#include <QPainter>

namespace poppush {
namespace {

/// Shrinks by up to a quarter before it is cut.
void paintFittedLine(QPainter& painter, const QRectF& line, const QString& text, QFont font) {
    const int smallest = font.pixelSize() * 3 / 4;
    while (font.pixelSize() > smallest && QFontMetricsF(font).horizontalAdvance(text) > line.width()) {
        font.setPixelSize(font.pixelSize() - 1);
    }
    painter.setFont(font);
    painter.drawText(line, Qt::AlignVCenter | Qt::TextSingleLine,
                     QFontMetricsF(font).elidedText(text, Qt::ElideRight, line.width()));
}

} // namespace

FeedbackBanner::FeedbackBanner() {
    setObjectName("practiceFeedback");
    setFixedHeight(bandHeight);
}

void FeedbackBanner::setVerdict(const Verdict& verdict) {
    if (verdict.headline != verdict_.headline || verdict.advice != verdict_.advice) {
        verdict_ = verdict;
        setAccessibleName(verdict.headline);
        setPlainToolTip(this, verdict.advice);
        speak(this, {verdict.headline, verdict.advice});
        update();
    }
}

QColor FeedbackBanner::inkFor(Verdict::Tone tone, const Theme& theme) {
    return std::array{theme.text, theme.good, theme.warning, theme.bad}[static_cast<int>(tone)];
}

void FeedbackBanner::paint(QPainter& painter, const QRectF& band, const Verdict& verdict,
                           const Theme& theme) {
    const std::array tints{theme.accentTint, theme.goodTint, theme.warningTint, theme.badTint};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(tints[static_cast<int>(verdict.tone)]);
    painter.drawRoundedRect(band, 7, 7);

    const QRectF text = band.adjusted(16, 8, -16, -8);
    const double split = verdict.advice.isEmpty() ? text.height() : text.height() * 0.58;
    painter.setPen(inkFor(verdict.tone, theme));
    paintFittedLine(painter, text.adjusted(0, 0, 0, split - text.height()), verdict.headline,
                    themeFont(22, QFont::Bold));
    painter.setPen(theme.text);
    paintFittedLine(painter, text.adjusted(0, split, 0, 0), verdict.advice, themeFont(15));
}

void FeedbackBanner::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint(painter, rect(), verdict_, screenTheme());
}

} // namespace poppush

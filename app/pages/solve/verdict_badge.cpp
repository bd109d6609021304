#include "app/pages/solve/verdict_badge.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"

#include <QPainter>

namespace poppush {
namespace {

std::pair<QColor, QColor> coloursOf(Verdict::Tone tone, const Theme& theme) {
    switch (tone) {
    case Verdict::Tone::Good: return {theme.good, theme.goodTint};
    case Verdict::Tone::Warning: return {theme.warning, theme.warningTint};
    case Verdict::Tone::Bad: return {theme.bad, theme.badTint};
    default: return {theme.accent, theme.accentTint};
    }
}

} // namespace

VerdictBadge::VerdictBadge() {
    setTextFormat(Qt::PlainText);
    setFont(themeFont(12, QFont::DemiBold));
    setContentsMargins(9, 4, 9, 4);
}

void VerdictBadge::setVerdict(const Verdict& verdict) {
    tone_ = verdict.tone;
    setText(verdict.badge);
    setHidden(verdict.badge.isEmpty());
    update();
}

void VerdictBadge::paintEvent(QPaintEvent* /*event*/) {
    const auto [ink, fill] = coloursOf(tone_, screenTheme());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(rect(), 10, 10);
    painter.setPen(ink);
    painter.drawText(rect(), Qt::AlignCenter, text());
}

} // namespace poppush

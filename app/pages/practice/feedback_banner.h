// The evaluator's words, large, on a band whose tint repeats their tone.
#pragma once

#include "app/render/theme.h"
#include "app/render/verdict.h"

#include <QWidget>

namespace poppush {

class FeedbackBanner : public QWidget {
    Q_OBJECT

public:
    static constexpr int bandHeight = 72;

    FeedbackBanner();

    [[nodiscard]] const Verdict& verdict() const { return verdict_; }
    void setVerdict(const Verdict& verdict);

    static QColor inkFor(Verdict::Tone tone, const Theme& theme);
    static void paint(QPainter& painter, const QRectF& band, const Verdict& verdict, const Theme& theme);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Verdict verdict_;
};

} // namespace poppush

// A verdict's few words on a tinted pill, in the colours of the present theme.
#pragma once

#include "app/render/verdict.h"

#include <QLabel>

namespace poppush {

class VerdictBadge : public QLabel {
public:
    VerdictBadge();

    /// Hides it if the verdict has no badge.
    void setVerdict(const Verdict& verdict);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Verdict::Tone tone_ = Verdict::Tone::Neutral;
};

} // namespace poppush

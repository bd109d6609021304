#include "app/render/quantities.h"

#include <QLocale>

namespace poppush {
namespace {

QLocale groupingLocale() {
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions); // The C locale would leave out separators.
    return locale;
}

QString rounded(double value) {
    const bool needsDecimal = value < 100 && qRound(value * 10) % 10 != 0;
    return groupingLocale().toString(value, 'f', needsDecimal ? 1 : 0);
}

} // namespace

QString Quantities::number(qint64 value) {
    return groupingLocale().toString(value);
}

QString Quantities::brief(qint64 value) {
    return value < 1'000'000 ? number(value) : tr("%1 M").arg(rounded(static_cast<double>(value) / 1e6));
}

QString Quantities::moves(qint64 count) {
    return count == 1 ? tr("1 move") : tr("%1 moves").arg(number(count));
}

QString Quantities::objects(qint64 count) {
    return count == 1 ? tr("1 object") : tr("%1 objects").arg(number(count));
}

QString Quantities::duration(double seconds) {
    if (seconds < 0.0001) {
        return tr("< %1 ms").arg(rounded(0.1));
    }
    return seconds < 1 ? tr("%1 ms").arg(rounded(seconds * 1000)) : tr("%1 s").arg(rounded(seconds));
}

QString Quantities::memory(qint64 bytes) {
    const double kilobytes = static_cast<double>(bytes) / 1024;
    return kilobytes < 1024 ? tr("%1 KB").arg(rounded(kilobytes))
                            : tr("%1 MB").arg(rounded(kilobytes / 1024));
}

} // namespace poppush

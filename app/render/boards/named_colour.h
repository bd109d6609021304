// The colour that an object's name asks for.
#pragma once

#include <QColor>
#include <QString>

#include <optional>

namespace poppush {

/// "red", "Light Blue", "red 2" and "Red ball" have one. "redcurrant" has none, and nor has a name with three
/// or more other words, such as "Black Forest cherry cake". Of two colours the first counts.
std::optional<QColor> namedColour(const QString& name);

/// `share` runs from 0, all `ground`, to 1.
QColor blended(const QColor& ground, const QColor& colour, float share);

} // namespace poppush

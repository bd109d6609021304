// Shortens a name so that it still differs from the others: "Container 104" becomes "Cont…104". Cuts fall
// between whole characters, so accents and joined emoji stay with their base. A short number is never cut,
// and an ellipsis never stands between digits, where it would read as a decimal point.
#pragma once

#include <QStringList>

#include <bitset>
#include <functional>
#include <vector>

namespace poppush {

/// The indices at which a name parts from other names that begin like it.
using NameForks = std::bitset<128>;

/// One for each name.
std::vector<NameForks> forksOf(const QStringList& names);

/// As much of the name as `fits`, the forks first. Empty if not even the last fork fits.
QString shortenedName(const QString& name, NameForks forks, const std::function<bool(const QString&)>& fits);

} // namespace poppush

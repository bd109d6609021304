// A plan's mark is a shape, which no object and no stack has. Each solver has its own, solid for its plain
// setting and hollow for any other, so a plan looks the same from run to run and in every export.
#pragma once

#include "app/files/instances/instance_file.h"
#include "app/render/theme.h"

namespace poppush {

/// Marks count from 0: first the solid ones, then as many hollow ones.
inline constexpr int markShapeCount = 7;
inline constexpr int anyMark = -1;

/// A plan from a file gets a hollow one by its name.
int wantedMarkOf(const KeptPlan& kept);
/// The first to want a mark gets it, and the others get the next that is free.
std::vector<int> distinctMarks(const std::vector<int>& wanted);

[[nodiscard]] inline bool isHollowMark(int mark) {
    return mark / markShapeCount % 2 == 1;
}
/// For use in a sentence.
QString markGlyph(int mark);
/// The style of the plan's series in a chart. None has the colour of an object's hue.
int markStyle(int mark);
QColor markColour(int mark, const Theme& theme);

} // namespace poppush

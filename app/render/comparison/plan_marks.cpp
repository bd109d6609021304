#include "app/render/comparison/plan_marks.h"

#include "app/render/charts/series_look.h"
#include "app/render/solver_names.h"
#include "core/experiments/own_code.h"

#include <algorithm>
#include <array>

namespace poppush {
namespace {

constexpr int markCount = 2 * markShapeCount;

} // namespace

int wantedMarkOf(const KeptPlan& kept) {
    // A program's plan is saved as one from outside, and must keep its mark.
    if (!kept.options || hasOwnCode(*kept.options)) {
        // The shapes of solvers that have but one setting.
        constexpr std::array shapes{0, 3, 4, 5, 6};
        return markShapeCount + shapes[qChecksum(kept.label.toUtf8()) % shapes.size()];
    }
    const SolveOptions& options = *kept.options;
    const auto solver = std::ranges::find(solvers(), options.solver, &SolverInfo::id) - solvers().begin();
    if (solver >= markShapeCount) { // The hollow marks that no other solver wants, from the last.
        return markCount - 1 - static_cast<int>(solver % markShapeCount);
    }
    const bool isPlain = labelOf(options) == labelOf(SolveOptions{.solver = options.solver});
    return static_cast<int>(solver % markShapeCount) + (isPlain ? 0 : markShapeCount);
}

std::vector<int> distinctMarks(const std::vector<int>& wanted) {
    std::vector<int> marks;
    const auto isTaken = [&marks](int mark) { return std::ranges::count(marks, mark) > 0; };
    for (const int mark : wanted) {
        marks.push_back(isTaken(mark) ? anyMark : mark);
    }
    for (std::size_t index = 0; index < marks.size(); ++index) {
        for (int step = 0; marks[index] == anyMark; ++step) {
            const int mark = step < markCount ? (wanted[index] + 1 + step) % markCount : step;
            marks[index] = isTaken(mark) ? anyMark : mark;
        }
    }
    return marks;
}

QString markGlyph(int mark) {
    return QStringLiteral(u"★▲▼▰✦◆✚☆△▽▱✧◇✙").mid(mark % markCount, 1);
}

int markStyle(int mark) {
    // Among the series' further colours, the clearest go to the solvers that are compared most.
    constexpr std::array<int, markCount> further{4, 3, 9, 5, 7, 0, 2, 13, 1, 12, 8, 6, 10, 11};
    return static_cast<int>(Theme().hues.size()) + (mark < markCount ? further[mark] : mark);
}

QColor markColour(int mark, const Theme& theme) {
    return seriesColour(markStyle(mark), theme);
}

} // namespace poppush

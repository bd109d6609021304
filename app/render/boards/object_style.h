// How an instance's objects and stacks look. An object that is named for a colour has it. Otherwise:
//  - With a drawn goal, its hue tells its goal stack or tower, and its shade its goal height.
//  - Where only like may lie on like, or copies part ways, each name has a hue.
//  - With no drawn goal, colours run from yellow to violet with the number or the turn to leave.
// Copies look alike. An object that the goal has no wish for is grey, with a dashed rim.
#pragma once

#include "app/render/boards/board_shape.h"
#include "app/render/short_name.h"
#include "app/render/theme.h"

#include <poppush/instance.h>

#include <QColor>
#include <QString>

#include <vector>

namespace poppush {

struct ObjectStyle {
    QString name;
    QColor fill;
    QColor ink;
    bool hasRim = false; ///< The fill alone would be lost on the ground of one theme.
    NameForks forks = {};
    bool isFree = false;
    double size = 1; ///< Of a disc, as a share of the largest.
    int turn = 0;    ///< To leave, from 1; 0 if it stays.
};

/// All that a painter needs to know of the instance. Indexed by object.
struct ObjectStyles {
    std::vector<ObjectStyle> objects;
    BoardForm form = BoardForm::Boxes;
    Match match = Match::Exact;
    std::vector<int> depths; ///< Empty if they are equal.
    std::vector<int> open;
    bool namesTellTurns = true;

    [[nodiscard]] int depthOf(int stack) const {
        return stack < std::ssize(depths) ? depths[stack] : maxDepth;
    }
    /// Where objects are to leave, a tick would read as "has left".
    [[nodiscard]] bool ticksSettled() const { return match != Match::Retrieve; }
    /// The earliest turn among those objects; 0 if none of them leaves.
    [[nodiscard]] int nextTurnIn(const Arrangement& arrangement) const;

    const ObjectStyle& operator[](ObjectId object) const { return objects[object]; }
    ObjectStyle& operator[](ObjectId object) { return objects[object]; }
    [[nodiscard]] auto begin() const { return objects.begin(); }
    [[nodiscard]] auto end() const { return objects.end(); }
    [[nodiscard]] auto begin() { return objects.begin(); }
    [[nodiscard]] auto end() { return objects.end(); }
    [[nodiscard]] std::size_t size() const { return objects.size(); }
    [[nodiscard]] bool empty() const { return objects.empty(); }
};

ObjectStyles objectStyles(const Instance& instance, const Theme& theme);

} // namespace poppush

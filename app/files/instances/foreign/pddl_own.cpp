// The problems that pddlProblem() writes.
#include "app/files/instances/foreign/pddl_facts.h"
#include "app/files/instances/typed_names.h"
#include "app/files/text/text_lines.h"
#include "core/model/kinds.h"

#include <QHash>

#include <algorithm>
#include <numeric>

namespace poppush::foreign {
namespace {

/// The 3 of "stack-3" or "level-3".
int numberAt(const Fact& fact, int place, int most) {
    const QString& id = fact.words[place];
    bool isNumber = false;
    const int number = QStringView(id).mid(id.lastIndexOf('-') + 1).toInt(&isNumber);
    if (!isNumber || number > most) {
        throw LineError(fact.line, excerptOf(id) + " must end in a number up to " + std::to_string(most));
    }
    return number;
}

class OwnPddlReader {
public:
    explicit OwnPddlReader(const PddlProblem& problem) : problem_(problem) {
        for (const PddlObject& object : problem.objects) {
            if (object.id.startsWith(u"item-")) {
                const bool hasName = object.comment.startsWith('"');
                atLine(object.line, [&] {
                    names_[object.id] = hasName ? unquotedText(object.comment) : object.spelling.mid(5);
                });
            }
            stackCount_ += object.id.startsWith(u"stack-") ? 1 : 0;
        }
        requireFewStacks(stackCount_, problem.line);
        start_.piles.resize(stackCount_);
        goal_.piles.resize(stackCount_);
    }

    Sketch read() {
        takeKind();
        readStart();
        readGoal();
        sketch_.sides = {start_};
        if (traitsOf(sketch_.draft.match).hasGoal) {
            sketch_.sides.push_back(goal_);
        }
        return std::move(sketch_);
    }

private:
    /// "poppush-MATCH-RULE". In plain "poppush", the goal's facts tell the match.
    void takeKind() {
        const QStringList parts = problem_.domain.split('-');
        if (parts.size() == 3) {
            takeSetting(sketch_, Role::Match, parts[1], problem_.line);
            takeSetting(sketch_, Role::Rule, parts[2], problem_.line);
        } else if (std::ranges::any_of(problem_.goal, [](const Fact& fact) { return fact.is({u"in"}, 2); })) {
            sketch_.draft.match = Match::ByStack;
        }
    }

    [[nodiscard]] int stackAt(const Fact& fact, int place) const {
        const int number = numberAt(fact, place, stackCount_);
        if (number == 0) {
            throw LineError(fact.line, "there is no " + excerptOf(fact.words[place]));
        }
        return number - 1;
    }

    [[nodiscard]] Cell itemAt(const Fact& fact, int place) const {
        if (!names_.contains(fact.words[place])) {
            throw LineError(fact.line, excerptOf(fact.words[place]) + " is not among the problem's items");
        }
        return {names_[fact.words[place]], fact.line, true, true};
    }

    void stand(Side& side, const Fact& fact) const {
        const auto level = static_cast<std::size_t>(numberAt(fact, 3, maxDepth));
        if (level == 0) {
            return; // The floor.
        }
        Pile& pile = side.piles[stackAt(fact, 2)];
        pile.resize(std::max(pile.size(), level));
        if (!std::exchange(pile[level - 1], itemAt(fact, 1)).text.isEmpty()) {
            throw LineError(fact.line, fact.excerpt() + " names a slot that is taken");
        }
    }

    void addToGoal(int stack, const Cell& cell) {
        requireFewCells(++goalCount_, cell.line);
        goal_.piles[stack].push_back(cell);
    }

    void readStart() {
        std::vector<int> depths(stackCount_);
        int levels = 0;
        for (const Fact& fact : problem_.start) {
            if (fact.is({u"stands"}, 3)) {
                stand(start_, fact);
            } else if (fact.is({u"next"}, 2)) {
                levels = std::max(levels, numberAt(fact, 2, maxDepth));
            } else if (fact.is({u"reaches"}, 2)) {
                int& depth = depths[stackAt(fact, 1)];
                depth = std::max(depth, numberAt(fact, 2, maxDepth));
            } else if (fact.is({u"follows"}, 3)) {
                wayTo_[fact.words[3]] = &fact;
            }
        }
        const bool isStated = std::ranges::any_of(depths, [](int depth) { return depth > 0; });
        sketch_.draft.depths = isStated ? depths : std::vector{levels};
    }

    /// A tower's mark is reached from the mark below by one item, down to mark-0.
    void addTower(const Fact& built, int stack) {
        QString mark = built.words[1];
        while (mark != u"mark-0") {
            const Fact* step = wayTo_.value(mark);
            if (step == nullptr || stack >= stackCount_ || std::ssize(goal_.piles[stack]) == maxDepth) {
                throw LineError(built.line, built.excerpt() + " names no tower that can be built");
            }
            addToGoal(stack, itemAt(*step, 2));
            mark = step->words[1];
        }
        if (stack < stackCount_) {
            std::ranges::reverse(goal_.piles[stack]);
        }
    }

    void readGoal() {
        std::vector<bool> isClosed(stackCount_);
        for (int towers = 0; const Fact& fact : problem_.goal) {
            if (fact.is({u"stands"}, 3)) {
                stand(goal_, fact);
            } else if (fact.is({u"in"}, 2) || fact.is({u"atleast"}, 3)) {
                for (int copies = fact.words.size() == 3 ? 1 : numberAt(fact, 3, maxDepth); copies > 0;
                     --copies) {
                    addToGoal(stackAt(fact, 2), itemAt(fact, 1));
                }
            } else if (fact.is({u"height"}, 2)) {
                isClosed[stackAt(fact, 1)] = true;
            } else if (fact.is({u"built"}, 1)) {
                addTower(fact, towers++);
            } else if (!fact.is({u"lacks"}, 2)) {
                throw LineError(fact.line, fact.excerpt() + " is no goal that PopPush writes");
            }
        }
        const auto objectsIn = [](const Side& side) {
            return std::accumulate(side.piles.begin(), side.piles.end(), std::size_t{0},
                                   [](std::size_t sum, const Pile& pile) { return sum + pile.size(); });
        };
        const bool hasOpen = std::ranges::count(isClosed, true) > 0 || objectsIn(goal_) < objectsIn(start_);
        for (int stack = 0; stack < stackCount_; ++stack) {
            if (hasOpen && traitsOf(sketch_.draft.match).fixesStacks && !isClosed[stack]) {
                sketch_.draft.open.push_back(stack);
            }
        }
    }

    const PddlProblem& problem_;
    Sketch sketch_;
    Side start_{Role::Start, problem_.line};
    Side goal_{Role::Goal, problem_.goalLine};
    QHash<QString, QString> names_;
    QHash<QString, const Fact*> wayTo_;
    int stackCount_ = 0;
    std::size_t goalCount_ = 0;
};

} // namespace

Sketch sketchOfOwnPddl(const PddlProblem& problem) {
    return OwnPddlReader(problem).read();
}

} // namespace poppush::foreign

#include "app/files/instances/pddl_form.h"

#include "app/files/instances/kind_words.h"
#include "app/files/text/json_writer.h"
#include "app/files/text/text_input.h"
#include "core/model/kinds.h"
#include "core/model/labels.h"
#include "core/model/rules.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace poppush {
namespace {

/// A table of pairs grows as the square of the objects.
constexpr std::int64_t maxPddlPairs = 250'000;

/// PDDL ignores case and knows ASCII only. No "-" is left, so that a number after one is surely ours.
std::string plainLetters(const std::string& name) {
    std::string letters;
    for (const QChar letter : textOf(name).normalized(QString::NormalizationForm_KD).toLower()) {
        if (letter.unicode() < 128 && letter.isLetterOrNumber()) {
            letters += letter.toLatin1();
        } else if (!letter.isMark() && !letters.ends_with('_')) {
            letters += '_';
        }
    }
    return letters;
}

std::string stackId(int stack) {
    return "stack-" + std::to_string(stack + 1);
}

std::string levelId(std::size_t level) {
    return "level-" + std::to_string(level);
}

std::string markId(int mark) {
    return "mark-" + std::to_string(mark);
}

/// On a line of its own.
std::string fact(std::initializer_list<std::string_view> words) {
    std::string text;
    for (const std::string_view word : words) {
        text.append(text.empty() ? "\n    (" : " ").append(word);
    }
    return text + ")";
}

void requireFewPairs(std::size_t left, std::size_t right, const std::string& what) {
    if (const auto pairs = static_cast<std::int64_t>(left * right); pairs > maxPddlPairs) {
        throw InputError("in PDDL, " + what + " takes a table of " + std::to_string(pairs) +
                         " pairs for this instance, past the limit of " + std::to_string(maxPddlPairs));
    }
}

/// Reads a stack from the bottom up, and gives each slot a mark for all that it has read. It starts at mark
/// 0.
struct MarkMachine {
    std::vector<std::vector<int>> next; ///< By mark, then by item.
};

/// Each feature of the instance adds its part to the one action, and to the problem.
class PddlTask {
public:
    explicit PddlTask(const Instance& instance) : instance_(instance), isPapers_(isPapersKind(instance)) {
        if (instance.match == Match::Retrieve) {
            throw InputError(
                "PDDL cannot state the match retrieve: an action is a move, but objects leave without one");
        }
        nameItems();
        addStacks();
        if (isPapers_) {
            addMembership();
        } else {
            addDepths();
        }
        if (instance.rule != Rule::Free) {
            addRule();
        }
        if (instance.match == Match::Exact) {
            wantPlaces();
        } else if (instance.match == Match::Anywhere) {
            wantTowers();
        } else if (instance.match == Match::Sorted) {
            wantOrder();
        } else if (!isPapers_) {
            wantCounts();
        }
        if (!instance.open.empty()) {
            wantClosedStacks();
        }
    }

    [[nodiscard]] std::string domain() const {
        return "; Stack rearrangement. The bottom item of a stack stands at level-1; an empty stack's height "
               "is level-0.\n"
               "(define (domain " +
               domainName() + ")\n  (:requirements :strips :typing)\n  (:types " + types_ +
               ")\n  (:predicates" + predicates_ + ")\n  (:action move\n    :parameters (" + parameters_ +
               ")\n    :precondition (and" + precondition_ + ")\n    :effect (and" + effect_ + ")))\n";
    }

    [[nodiscard]] std::string problem() const {
        return "(define (problem rearrangement)\n  (:domain " + domainName() + ")\n  (:objects" + objects_ +
               "\n  )\n  (:init" + start_ + ")\n  (:goal (and" + goal_ + ")))\n";
    }

private:
    [[nodiscard]] std::string domainName() const {
        return isPapers_ ? "poppush"
                         : std::string("poppush-")
                               .append(matchId(instance_.match))
                               .append("-")
                               .append(ruleId(instance_.rule));
    }

    [[nodiscard]] const std::string& idOf(ObjectId object) const { return itemIds_[itemOf_[object]]; }

    /// Copies of a name are one item, which stands in several places. The paper's domain tells them apart.
    void nameItems() {
        const std::vector<ObjectId> first = firstCopies(instance_);
        const std::vector<std::string> names = pddlItemNames(instance_);
        for (ObjectId object = 0; object < instance_.objectCount(); ++object) {
            if (!isPapers_ && first[object] != object) {
                itemOf_.push_back(itemOf_[first[object]]);
                continue;
            }
            itemOf_.push_back(static_cast<int>(items_.size()));
            items_.push_back(object);
            const std::string& id = itemIds_.emplace_back(names[object]);
            objects_.append("\n    ")
                .append(id)
                .append(" - item ; ")
                .append(jsonText(instance_.names[object]));
        }
    }

    void declare(std::size_t count, const std::string& type, std::size_t first) {
        objects_ += "\n   ";
        for (std::size_t index = 0; index < count; ++index) {
            objects_.append(" ").append(type).append("-").append(std::to_string(first + index));
        }
        objects_.append(" - ").append(type);
        types_.append(" ").append(type);
    }

    void addStacks() {
        declare(instance_.stackCount(), "stack", 1);
        declare(instance_.depth + 1, "level", 0);
        predicates_ += R"(
    (stands ?item - item ?stack - stack ?level - level)
    (height ?stack - stack ?level - level)
    (next ?lower - level ?upper - level)
    (different ?one - stack ?other - stack))";
        parameters_ += "?item - item ?from ?to - stack ?from-before ?from-after ?to-before ?to-after - level";
        precondition_ += R"(
      (different ?from ?to)
      (stands ?item ?from ?from-before)
      (height ?from ?from-before) (next ?from-after ?from-before)
      (height ?to ?to-before) (next ?to-before ?to-after))";
        effect_ += R"(
      (not (stands ?item ?from ?from-before)) (stands ?item ?to ?to-after)
      (not (height ?from ?from-before)) (height ?from ?from-after)
      (not (height ?to ?to-before)) (height ?to ?to-after))";
        for (int level = 0; level < instance_.depth; ++level) {
            start_ += fact({"next", levelId(level), levelId(level + 1)});
        }
        for (int stack = 0; stack < instance_.stackCount(); ++stack) {
            for (int other = 0; other < instance_.stackCount(); ++other) {
                start_ += other == stack ? "" : fact({"different", stackId(stack), stackId(other)});
            }
            start_ += placesIn(instance_.start, stack);
            start_ += fact({"height", stackId(stack), levelId(instance_.start[stack].size())});
        }
    }

    [[nodiscard]] std::string placesIn(const Arrangement& arrangement, int stack) const {
        std::string facts;
        for (int level = 0; const ObjectId object : arrangement[stack]) {
            facts += fact({"stands", idOf(object), stackId(stack), levelId(++level)});
        }
        return facts;
    }

    void addMembership() {
        predicates_ += "\n    (in ?item - item ?stack - stack)";
        effect_ += "\n      (not (in ?item ?from)) (in ?item ?to)";
        for (int stack = 0; stack < instance_.stackCount(); ++stack) {
            for (const ObjectId object : instance_.start[stack]) {
                start_ += fact({"in", idOf(object), stackId(stack)});
            }
            for (const ObjectId object : instance_.goal[stack]) {
                goal_ += instance_.match == Match::ByStack ? fact({"in", idOf(object), stackId(stack)}) : "";
            }
        }
    }

    void addDepths() {
        predicates_ += "\n    (reaches ?stack - stack ?level - level)";
        precondition_ += "\n      (reaches ?to ?to-after)";
        for (int stack = 0; stack < instance_.stackCount(); ++stack) {
            for (int level = 1; level <= instance_.depthOf(stack); ++level) {
                start_ += fact({"reaches", stackId(stack), levelId(level)});
            }
        }
    }

    void addRule() {
        if (instance_.rule == Rule::Smaller) {
            requireFewPairs(items_.size(), items_.size(), "the rule smaller");
        }
        predicates_ += "\n    (may-lie-on ?upper - item ?lower - item)";
        parameters_ += "\n      ?under - item";
        precondition_ += "\n      (stands ?under ?to ?to-before) (may-lie-on ?item ?under)";
        objects_ += "\n    floor - item";
        for (int stack = 0; stack < instance_.stackCount(); ++stack) {
            start_ += fact({"stands", "floor", stackId(stack), levelId(0)});
        }
        const Rules rules(instance_);
        for (const ObjectId upper : items_) {
            start_ += fact({"may-lie-on", idOf(upper), "floor"});
            if (instance_.rule == Rule::Same) {
                start_ += fact({"may-lie-on", idOf(upper), idOf(upper)});
                continue;
            }
            for (const ObjectId lower : items_) {
                if (rules.mayLieOn(rules.labelOf(upper), rules.labelOf(lower))) {
                    start_ += fact({"may-lie-on", idOf(upper), idOf(lower)});
                }
            }
        }
    }

    void wantPlaces() {
        for (int stack = 0; stack < instance_.stackCount(); ++stack) {
            goal_ += placesIn(instance_.goal, stack);
        }
    }

    void wantClosedStacks() {
        for (int stack = 0; stack < instance_.stackCount(); ++stack) {
            if (!std::ranges::binary_search(instance_.open, stack)) {
                goal_ += fact({"height", stackId(stack), levelId(instance_.goal[stack].size())});
            }
        }
    }

    /// By item.
    [[nodiscard]] std::vector<int> copiesIn(const Stack& stack) const {
        std::vector<int> copies(items_.size());
        for (const ObjectId object : stack) {
            ++copies[itemOf_[object]];
        }
        return copies;
    }

    /// Levels serve as numbers, to count each item's copies in each stack.
    void wantCounts() {
        requireFewPairs(items_.size(), instance_.start.size(), "the match stack");
        predicates_ += R"(
    (copies ?item - item ?stack - stack ?number - level)
    (at-least ?item - item ?stack - stack ?number - level))";
        parameters_ += "\n      ?from-had ?from-has ?to-had ?to-has - level";
        precondition_ += R"(
      (copies ?item ?from ?from-had) (next ?from-has ?from-had)
      (copies ?item ?to ?to-had) (next ?to-had ?to-has))";
        effect_ += R"(
      (not (copies ?item ?from ?from-had)) (copies ?item ?from ?from-has)
      (not (copies ?item ?to ?to-had)) (copies ?item ?to ?to-has)
      (not (at-least ?item ?from ?from-had)) (at-least ?item ?to ?to-has))";
        for (int stack = 0; stack < instance_.stackCount(); ++stack) {
            const std::vector<int> held = copiesIn(instance_.start[stack]);
            const std::vector<int> wanted = copiesIn(instance_.goal[stack]);
            for (std::size_t item = 0; item < items_.size(); ++item) {
                start_ += fact({"copies", itemIds_[item], stackId(stack), levelId(held[item])});
                for (int number = 1; number <= held[item]; ++number) {
                    start_ += fact({"at-least", itemIds_[item], stackId(stack), levelId(number)});
                }
                if (wanted[item] > 0) {
                    goal_ += fact({"at-least", itemIds_[item], stackId(stack), levelId(wanted[item])});
                }
            }
        }
    }

    /// Returns each stack's marks in the start.
    std::vector<std::vector<int>> addMarks(const MarkMachine& machine) {
        declare(machine.next.size(), "mark", 0);
        predicates_ += R"(
    ; A slot's mark sums up the stack from its bottom to that slot.
    (marked ?stack - stack ?level - level ?mark - mark)
    (follows ?below - mark ?item - item ?above - mark))";
        parameters_ += "\n      ?lost ?below ?won - mark";
        precondition_ += "\n      (marked ?from ?from-before ?lost) (marked ?to ?to-before ?below) (follows "
                         "?below ?item ?won)";
        effect_ += "\n      (not (marked ?from ?from-before ?lost)) (marked ?to ?to-after ?won)";
        for (int mark = 0; mark < std::ssize(machine.next); ++mark) {
            for (std::size_t item = 0; item < items_.size(); ++item) {
                start_ += fact({"follows", markId(mark), itemIds_[item], markId(machine.next[mark][item])});
            }
        }
        std::vector<std::vector<int>> marks(instance_.start.size(), {0});
        for (int stack = 0; stack < instance_.stackCount(); ++stack) {
            for (const ObjectId object : instance_.start[stack]) {
                marks[stack].push_back(machine.next[marks[stack].back()][itemOf_[object]]);
            }
            for (int level = 0; const int mark : marks[stack]) {
                start_ += fact({"marked", stackId(stack), levelId(level++), markId(mark)});
            }
        }
        return marks;
    }

    /// In a sorted stack, a slot's mark is its item. The first item out of order is a fault, and all above it
    /// are beyond one. So a stack has at most one fault, and has none once that is lifted.
    void wantOrder() {
        requireFewPairs(items_.size(), items_.size(), "the match sorted");
        const int fault = static_cast<int>(items_.size()) + 1;
        const int beyond = fault + 1;
        MarkMachine machine{std::vector(beyond + 1, std::vector(items_.size(), beyond))};
        const std::vector<Label> ranks = ranksOf(instance_);
        for (int mark = 0; mark < fault; ++mark) {
            for (int item = 0; item < std::ssize(items_); ++item) {
                machine.next[mark][item] =
                    mark == 0 || ranks[items_[item]] <= ranks[items_[mark - 1]] ? item + 1 : fault;
            }
        }
        const std::vector<std::vector<int>> marks = addMarks(machine);
        predicates_ += "\n    (lacks ?stack - stack ?mark - mark)";
        effect_ += "\n      (lacks ?from ?lost) (not (lacks ?to ?won))";
        for (int stack = 0; stack < instance_.stackCount(); ++stack) {
            const std::string isSorted = fact({"lacks", stackId(stack), markId(fault)});
            start_ += std::ranges::count(marks[stack], fault) == 0 ? isSorted : "";
            goal_ += isSorted;
        }
    }

    /// A fact can say that a tower is built, but not how often.
    void requireSingleTowers() const {
        Stack all(instance_.names.size());
        std::iota(all.begin(), all.end(), 0);
        const std::vector<int> total = copiesIn(all);
        for (const Stack& tower : instance_.goal) {
            const std::vector<int> used = copiesIn(tower);
            if (!tower.empty() &&
                std::ranges::equal(used, total, [](int one, int both) { return 2 * one <= both; })) {
                throw InputError(
                    "PDDL cannot state the match anywhere if there are enough copies to build one of the "
                    "goal's stacks twice, as there are for the one on " +
                    instance_.names[tower.front()]);
            }
        }
    }

    /// Each beginning of one of the goal's stacks has a mark, and all else shares one.
    void wantTowers() {
        requireFewPairs(instance_.names.size(), items_.size(), "the match anywhere");
        requireSingleTowers();
        constexpr int astray = 1;
        MarkMachine machine{std::vector(2, std::vector(items_.size(), astray))};
        std::vector<int> tops;
        for (const Stack& tower : instance_.goal) {
            int mark = 0;
            for (const ObjectId object : tower) {
                if (machine.next[mark][itemOf_[object]] == astray) {
                    machine.next[mark][itemOf_[object]] = static_cast<int>(machine.next.size());
                    machine.next.emplace_back(items_.size(), astray);
                }
                mark = machine.next[mark][itemOf_[object]];
            }
            if (!tower.empty()) {
                tops.push_back(mark);
                goal_ += fact({"built", markId(mark)});
            }
        }
        for (const std::vector<int>& marks : addMarks(machine)) {
            for (const int mark : marks) {
                start_ += std::ranges::count(tops, mark) > 0 ? fact({"built", markId(mark)}) : "";
            }
        }
        predicates_ += "\n    (built ?mark - mark)";
        effect_ += "\n      (not (built ?lost)) (built ?won)";
    }

    const Instance& instance_;
    bool isPapers_;
    std::vector<ObjectId> items_; ///< An object for each item.
    std::vector<std::string> itemIds_;
    std::vector<int> itemOf_; ///< By object.

    std::string types_ = "item";
    std::string predicates_;
    std::string parameters_;
    std::string precondition_;
    std::string effect_;
    std::string objects_;
    std::string start_;
    std::string goal_;
};

} // namespace

std::vector<std::string> pddlItemNames(const Instance& instance) {
    const std::vector<ObjectId> first = firstCopies(instance);
    const bool tellsCopiesApart = isPapersKind(instance);
    std::map<std::string, int> uses;
    std::vector<std::string> items(instance.names.size());
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        if (!tellsCopiesApart && first[object] != object) {
            items[object] = items[first[object]];
            continue;
        }
        const std::string letters = plainLetters(instance.names[object]);
        // The prefix keeps it apart from keywords, stacks and levels.
        items[object] = "item-" + letters;
        if (const int use = ++uses[letters]; use > 1) {
            items[object].append("-").append(std::to_string(use));
        }
    }
    return items;
}

std::string pddlDomain(const Instance& instance) {
    return PddlTask(instance).domain();
}

std::string pddlProblem(const Instance& instance) {
    return PddlTask(instance).problem();
}

} // namespace poppush

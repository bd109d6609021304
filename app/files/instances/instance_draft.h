// An instance as a reader collects it. Each part remembers its line, so that a broken rule of the model can
// be reported where it stands in the file.
#pragma once

#include "app/files/instances/instance_file.h"
#include "app/files/text/text_input.h"

namespace poppush {

/// Gives an InputError from `action` its line.
template <class Action>
void atLine(qint64 line, Action action) {
    try {
        action();
    } catch (const LineError&) {
        throw;
    } catch (const InputError& error) {
        throw LineError(line, error.what());
    }
}

class DraftSide {
public:
    /// On top of a stack that exists. Throws LineError for a bad name or one object too many.
    void add(int stack, std::string_view name, qint64 line);
    void growTo(int stackCount);
    /// For forms whose stacks have no numbers, where it is a guess that the missing ones come last.
    void assumeEmptyUpTo(int stackCount, const std::string& side, QStringList* notices);

    [[nodiscard]] bool holds(const std::string& name) const;
    [[nodiscard]] int stackCount() const { return static_cast<int>(names_.size()); }
    [[nodiscard]] int objectCount() const { return objectCount_; }
    [[nodiscard]] const NamedStacks& names() const { return names_; }
    [[nodiscard]] qint64 lineOf(Position position) const { return lines_[position.stack][position.height]; }

private:
    NamedStacks names_;
    std::vector<std::vector<qint64>> lines_;
    int objectCount_ = 0;
};

struct InstanceDraft {
    std::vector<int> depths; ///< One for all stacks, or one for each.
    Match match = Match::Exact;
    Rule rule = Rule::Free;
    DraftSide start;
    DraftSide goal; ///< Has as many stacks as the start.
    std::vector<int> open;
    std::optional<DraftSide> exit; ///< One stack.

    /// Where these are stated; 0 where the file does not, or is overridden.
    struct {
        qint64 depths = 0;
        qint64 rule = 0;
        qint64 open = 0;
        qint64 exit = 0;
    } lines;

    /// What only the file's own match has a use for is left out, with a notice.
    void overrideWith(const KindOverrides& overrides, QStringList* notices);
    [[nodiscard]] bool needsGoal() const;
    /// Throws LineError where one line is at fault, and else InputError.
    [[nodiscard]] Instance finish() const;
};

} // namespace poppush

// A start or a goal as a reader collects it. Each name remembers its line, so that a broken rule of the
// model can be reported where it stands in the file.
#pragma once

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

    [[nodiscard]] int stackCount() const { return static_cast<int>(names_.size()); }
    [[nodiscard]] int objectCount() const { return objectCount_; }
    [[nodiscard]] const NamedStacks& names() const { return names_; }
    [[nodiscard]] qint64 lineOf(Position position) const { return lines_[position.stack][position.height]; }

private:
    NamedStacks names_;
    std::vector<std::vector<qint64>> lines_;
    int objectCount_ = 0;
};

/// Throws LineError where one name is at fault, and else InputError.
Instance makeInstance(int depth, Match match, const DraftSide& start, const DraftSide& goal);

} // namespace poppush

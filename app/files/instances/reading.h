// How a text was read as an instance: what was guessed, and what a user may state in place of each guess.
#pragma once

#include <poppush/instance.h>

#include <QStringList>

#include <array>
#include <map>
#include <string_view>

namespace poppush {

/// A question of yes or no about how a text sets out its stacks.
enum class Layout { TopFirst, Columns, Numbered, GoalFirst, Letters, SpacedNames, EmptyWords };
using LayoutAnswers = std::map<Layout, bool>;

struct LayoutAnswer {
    std::string_view id;     ///< For --layout.
    std::string_view label;  ///< For a list to choose from.
    std::string_view notice; ///< Where it is a guess.
};

struct LayoutTraits {
    std::string_view label;
    std::string_view question;
    std::array<LayoutAnswer, 2> answers; ///< No, then yes.
};

const LayoutTraits& traitsOf(Layout layout);
/// "top-first,columns". Throws InputError that begins with `what`.
LayoutAnswers parseLayout(QStringView text, const std::string& what);
/// "bottom-first or top-first, rows or columns, ..."
std::string layoutChoices();

/// What takes the place of a file's own words and of guesses, before the instance is checked.
struct KindOverrides {
    std::vector<int> depths{}; ///< One for all stacks, or one for each. Empty keeps the file's.
    std::optional<Match> match{};
    std::optional<Rule> rule{};
    LayoutAnswers layout{};
};

/// Holds what was known by then if reading fails.
struct InstanceReading {
    QString form; ///< Such as "a container bay". Empty for the saved form, the typed form and .bwp.
    QStringList notices;
    bool hasGuess = false;
    KindOverrides taken; ///< Stated or guessed. It has the questions of layout that this text raises.
};

/// The first notice about a text of another form.
QString noticeOfForm(const QString& form);

/// Both answers to a question give an instance, and the two differ.
class AmbiguousLayout : public InputError {
public:
    explicit AmbiguousLayout(Layout layout);

    [[nodiscard]] Layout layout() const { return layout_; }

private:
    Layout layout_;
};

} // namespace poppush

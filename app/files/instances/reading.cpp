#include "app/files/instances/reading.h"

#include "app/files/instances/typed_names.h"
#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"

namespace poppush {
namespace {

/// In the order of Layout.
constexpr std::array allLayouts{
    LayoutTraits{"Which way up",
                 "Does a stack begin with its bottom or with its top?",
                 {{{"bottom-first", "Bottom first", "Each stack was taken to begin with its bottom."},
                   {"top-first", "Top first", "Each stack was taken to begin with its top."}}}},
    LayoutTraits{"Stacks are",
                 "Is a stack a row or a column?",
                 {{{"rows", "Rows", "Each row was taken for a stack."},
                   {"columns", "Columns", "Each column was taken for a stack."}}}},
    LayoutTraits{
        "First number",
        "Does a row begin with an object or with the stack's number?",
        {{{"unnumbered", "An object", "The number that begins each row was taken for an object."},
          {"numbered", "The stack's number", "The number that begins each row was taken for the stack's."}}}},
    LayoutTraits{"Comes first",
                 "Does the start or the goal come first?",
                 {{{"start-first", "The start", "The first arrangement was taken for the start."},
                   {"goal-first", "The goal", "The first arrangement was taken for the goal."}}}},
    LayoutTraits{"An object is",
                 "Is an object a word or a letter?",
                 {{{"words", "A word", "Each word was taken for an object."},
                   {"letters", "A letter", "Each letter was taken for an object."}}}},
    LayoutTraits{"A space",
                 "Does a space part two names?",
                 {{{"spaces-part", "Parts names", "A space was taken to part two names."},
                   {"spaces-join", "Is part of a name", "A space was taken to be part of a name."}}}},
    LayoutTraits{
        "Words for empty",
        "Does a word for empty name an object?",
        {{{"empty-is-name", "Name objects", "Words for empty were taken for names of objects."},
          {"empty-is-free", "Are free slots", "Words and signs for empty were taken for free slots."}}}},
};

std::string ambiguityMessage(const LayoutTraits& traits) {
    return "this can be read in two ways. " + std::string(traits.question) + " Choose with --layout " +
           std::string(traits.answers[0].id) + " or --layout " + std::string(traits.answers[1].id);
}

} // namespace

const LayoutTraits& traitsOf(Layout layout) {
    return allLayouts.at(static_cast<std::size_t>(layout));
}

std::string layoutChoices() {
    std::string text;
    for (const LayoutTraits& traits : allLayouts) {
        text.append(text.empty() ? "" : ", ").append(traits.answers[0].id);
        text.append(" or ").append(traits.answers[1].id);
    }
    return text;
}

LayoutAnswers parseLayout(QStringView text, const std::string& what) {
    LayoutAnswers answers;
    readTypedNames(text, [&](const QString& word, QStringView /*written*/) {
        for (std::size_t index = 0; index < allLayouts.size(); ++index) {
            const auto& [no, yes] = allLayouts[index].answers;
            const bool isYes = sameWord(word.toStdString(), yes.id);
            if (!isYes && !sameWord(word.toStdString(), no.id)) {
                continue;
            }
            if (answers.try_emplace(static_cast<Layout>(index), isYes).first->second != isYes) {
                throw InputError(std::string(what)
                                     .append(" cannot be both ")
                                     .append(no.id)
                                     .append(" and ")
                                     .append(yes.id));
            }
            return;
        }
        throw InputError(what + " takes " + layoutChoices() + "; not " + excerptOf(word));
    });
    return answers;
}

QString noticeOfForm(const QString& form) {
    return "Read as " + form + '.';
}

AmbiguousLayout::AmbiguousLayout(Layout layout)
    : InputError(ambiguityMessage(traitsOf(layout))), layout_(layout) {}

} // namespace poppush

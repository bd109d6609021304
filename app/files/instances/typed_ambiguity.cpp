#include "app/files/instances/typed_ambiguity.h"

#include "app/files/text/text_lines.h"

#include <QRegularExpression>

#include <algorithm>
#include <optional>

namespace poppush {
namespace {

/// Such as "_" or "--", which people also put for each free slot.
bool isPlaceholderSign(QStringView name) {
    return name != u"..." &&
           std::ranges::all_of(name, [](QChar sign) { return QStringView(u"_-–—.·/").contains(sign); });
}

bool isSpacesAlone(QStringView gap) {
    return std::ranges::all_of(gap, [](QChar character) { return isBlank(character) && character != '\t'; });
}

bool isQuotedName(QStringView name) {
    return QStringView(u"\"“”„«»'‘’‚").contains(name.front());
}

} // namespace

bool readsLikeEmpty(QStringView names) {
    static const QRegularExpression words(
        R"(^[(<{\[]?(|empty( stack)?|none|nothing|no (objects|items|blocks)|nil|null|n/a|blank|∅|leer|vide|vacío|vuoto)[)>}\]]?\.?$)",
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longest = 16;
    return !names.isEmpty() && names.size() <= longest && words.match(withPlainSpaces(names)).hasMatch();
}

void AmbiguityFinder::addStack(std::span<const QStringView> names, qint64 line) {
    if (names.empty()) {
        return;
    }
    if (placeholderNotice_.empty()) {
        findPlaceholder(names, line);
    }
    findSplitName(names, line);
}

QStringList AmbiguityFinder::notices() const {
    QStringList notices;
    if (!placeholderNotice_.empty()) {
        notices << QString::fromStdString(placeholderNotice_);
    }
    if (hasCommas_ && !splitNameNotice_.empty()) {
        notices << QString::fromStdString(splitNameNotice_);
    }
    return notices;
}

void AmbiguityFinder::findPlaceholder(std::span<const QStringView> names, qint64 line) {
    const bool isWord = readsLikeEmpty({names.front().begin(), names.back().end()});
    const auto found = isWord ? names.begin() : std::ranges::find_if(names, isPlaceholderSign);
    if (found != names.end()) {
        placeholderNotice_ =
            "On line " + std::to_string(line) + ", " + excerptOf(*found) + " was read as an object's name. " +
            (isWord || names.size() == 1 ? "For an empty stack, write nothing after its number"
                                         : "For a free slot, write nothing") +
            "; for an object, put the name in quotes.";
    }
}

void AmbiguityFinder::findSplitName(std::span<const QStringView> names, qint64 line) {
    std::optional<std::size_t> first;
    std::size_t last = 0;
    bool hasComma = false;
    for (std::size_t index = 1; index < names.size(); ++index) {
        if (!isSpacesAlone({names[index - 1].end(), names[index].begin()})) {
            hasComma = true;
        } else if (!isQuotedName(names[index - 1]) && !isQuotedName(names[index]) &&
                   (!first || last == index - 1)) {
            first = first.value_or(index - 1);
            last = index;
        }
    }
    hasCommas_ = hasCommas_ || hasComma;
    if (first && (splitNameNotice_.empty() || (hasComma && !isSplitBesideComma_))) {
        isSplitBesideComma_ = hasComma;
        const std::string words = excerptOf(withPlainSpaces({names[*first].begin(), names[last].end()}));
        splitNameNotice_ = "On line " + std::to_string(line) + ", " + words + " was read as " +
                           std::to_string(last - *first + 1) +
                           " objects, since a space parts names as a comma does. " +
                           "For one object, put its name in quotes.";
    }
}

} // namespace poppush

// From a typed line of names to a stack.
#include "app/session/edits_placing.h"

#include <QRegularExpression>

#include <algorithm>

namespace poppush {

using namespace placing;

namespace {

/// A quote that is still open runs to the end, so that a line reads the same while it is being typed.
std::vector<std::string> namesIn(const QString& line) {
    static const QRegularExpression word(
        QStringLiteral(R"((?|["“”„]([^"“”]*)["“”]?|([^\s,;]+?))(?:\s*[*×]\s*([0-9]+))?(?=[\s,;]|$))"),
        QRegularExpression::UseUnicodePropertiesOption);
    std::vector<std::string> names;
    for (const QRegularExpressionMatch& match : word.globalMatch(line)) {
        const QString name = match.captured(1).trimmed().normalized(QString::NormalizationForm_C);
        const int copies = match.hasCaptured(2) ? match.captured(2).toInt() : 1;
        if (copies < 1 || copies > maxDepth) {
            refuse(Edits::tr("the number of copies of %1 must be from 1 to %2")
                       .arg(name, QString::number(maxDepth)));
        }
        names.insert(names.end(), copies, name.toStdString());
        if (std::ssize(names) > maxDepth) {
            refuse(Edits::tr("a stack holds at most %1 objects").arg(maxDepth));
        }
    }
    return names;
}

/// The objects that the names bring, with -1 for each that has to be made.
Stack findObjects(const Instance& instance, const std::vector<std::string>& names, const Stack& nearby,
                  const Stack& unavailable) {
    std::vector<bool> taken(instance.names.size());
    for (const ObjectId object : unavailable) {
        taken[object] = true;
    }
    Stack candidates = nearby;
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        candidates.push_back(object);
    }
    Stack found;
    for (const std::string& name : names) {
        if (!Rules::namesMayRepeat(instance.match) && std::ranges::count(names, name) > 1) {
            refuseCopies(name);
        }
        const auto match = std::ranges::find_if(
            candidates, [&](ObjectId object) { return !taken[object] && instance.names[object] == name; });
        found.push_back(match == candidates.end() ? -1 : *match);
        if (match != candidates.end()) {
            taken[*match] = true;
        }
    }
    return found;
}

} // namespace

Instance Edits::type(Instance instance, Side side, Position at, const QString& line,
                     std::vector<ObjectId>& typed) {
    const std::vector<std::string> names = namesIn(line);
    Arrangement& arrangement = sideOf(instance, side);
    Stack& stack = arrangement[at.stack];
    const auto split = stack.begin() + std::min<qsizetype>(at.height, std::ssize(stack));
    Stack below(stack.begin(), split);
    const Stack above(split, stack.end());
    const auto isIn = [](const Stack& objects) {
        return [&objects](ObjectId object) { return std::ranges::find(objects, object) != objects.end(); };
    };

    Stack pinned = typed;
    std::erase_if(pinned, isIn(above)); // They are being typed over.
    pinned.insert(pinned.end(), below.begin(), below.end());
    // The goal cannot part copies, so there a name from an earlier line moves like a unique one.
    const Stack unavailable = !Rules::namesMayRepeat(instance.match) ? Stack()
                              : side == Side::Goal                   ? below
                                                                     : pinned;
    Stack objects = findObjects(instance, names, above, unavailable);

    std::erase_if(below, isIn(objects));
    for (Stack& other : arrangement) {
        std::erase_if(other, isIn(objects));
    }
    instance.depth = std::max(instance.depth, static_cast<int>(below.size() + objects.size()));
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (objects[index] < 0) {
            objects[index] = create(instance, side, at.stack, names[index]);
        }
    }
    insertAt(stack, static_cast<int>(below.size()), objects);
    if (side == Side::Goal && Rules::namesMayRepeat(instance.match)) {
        for (const std::string& name : names) {
            gatherCopies(instance, name, at.stack);
        }
    }
    pinned.insert(pinned.end(), objects.begin(), objects.end());
    makeRoom(instance, side, pinned);
    makeRoom(instance, otherSide(side));
    validate(instance);
    typed = std::move(pinned);
    return instance;
}

} // namespace poppush

// From a typed line of names to a stack, or to the exit order.
#include "app/session/edits_placing.h"

#include <QRegularExpression>

#include <algorithm>
#include <unordered_map>

namespace poppush {

using namespace placing;

namespace {

/// A quote that is still open runs to the end, so that a line reads the same while it is being typed.
std::vector<std::string> namesIn(const QString& line, int most, const QString& tooMany) {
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
        if (std::ssize(names) > most) {
            refuse(tooMany.arg(most));
        }
    }
    return names;
}

/// The objects that the names bring, with -1 for each that has to be made. Those `nearby` come first.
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

        const auto match = std::ranges::find_if(
            candidates, [&](ObjectId object) { return !taken[object] && instance.names[object] == name; });
        found.push_back(match == candidates.end() ? -1 : *match);
        if (match != candidates.end()) {
            taken[*match] = true;
        }
    }
    return found;
}

/// Takes `...` off the end, as the typed form does.
bool takeOpenMark(const Instance& instance, std::vector<std::string>& names) {
    const bool isMarked = !names.empty() && (names.back() == "..." || names.back() == "…") &&
                          std::ranges::count(instance.names, names.back()) == 0;
    if (isMarked) {
        names.pop_back();
    }
    return isMarked;
}

/// Stacks of one depth keep one depth.
void deepen(Instance& instance, int stack, int depth) {
    if (depth > instance.depthOf(stack)) {
        std::vector<int> depths =
            instance.depths.empty() ? std::vector(instance.stackCount(), depth) : instance.depths;
        depths[stack] = depth;
        takeDepths(instance, std::move(depths));
    }
}

} // namespace

Instance Edits::type(Instance instance, Side side, Position at, const QString& line,
                     std::vector<ObjectId>& typed) {
    requireBoard(instance, side);
    std::vector<std::string> names = namesIn(line, maxDepth, tr("a stack holds at most %1 objects"));
    if (side == Side::Goal && takeOpenMark(instance, names)) {
        instance = setOpen(std::move(instance), at.stack, true);
    }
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
    Stack unavailable = pinned;
    pinned.insert(pinned.end(), below.begin(), below.end());
    if (comesInCopies(instance)) { // Otherwise a name from lower down in the stack comes up.
        unavailable = pinned;
    }
    Stack nearby = side == Side::Goal ? freeObjectsOf(instance) : Stack();
    insertAt(nearby, 0, above);
    Stack objects = findObjects(instance, names, nearby, unavailable);

    std::erase_if(below, isIn(objects));
    for (Stack& other : arrangement) {
        std::erase_if(other, isIn(objects));
    }
    deepen(instance, at.stack, static_cast<int>(below.size() + objects.size()));
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (objects[index] < 0) {
            objects[index] = create(instance, side, at.stack, names[index]);
        }
    }
    insertAt(stack, static_cast<int>(below.size()), objects);

    pinned.insert(pinned.end(), objects.begin(), objects.end());
    makeRoom(instance, side, pinned);
    keepExitOrder(instance);
    validate(instance);
    typed = std::move(pinned);
    return instance;
}

Instance Edits::typeExit(Instance instance, const QString& line) {
    const std::vector<std::string> names = namesIn(line, maxObjects, tr("there are at most %1 objects"));
    std::unordered_map<std::string_view, ObjectId> objectNamed;
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        objectNamed.emplace(instance.names[object], object);
    }
    instance.exit.emplace();
    for (const std::string& name : names) {
        const auto found = objectNamed.find(name);
        if (found == objectNamed.end()) {
            refuse(tr("no object is named %1").arg(QString::fromStdString(name)));
        }
        instance.exit->push_back(found->second);
    }
    const auto isNumber = [](const std::string& name) { return wholeNumberIn(name).has_value(); };
    if (names.empty() && std::ranges::all_of(instance.names, isNumber)) {
        instance.exit.reset();
    }
    return validated(std::move(instance));
}

QString lineOfNames(const Instance& instance, const Stack& objects) {
    static const QRegularExpression parting(QStringLiteral(R"([\s,;*×])"),
                                            QRegularExpression::UseUnicodePropertiesOption);
    QStringList words;
    for (const ObjectId object : objects) {
        const QString name = QString::fromStdString(instance.names[object]);
        words << (name.contains(parting) ? '"' + name + '"' : name);
    }
    return words.join(' ');
}

} // namespace poppush

#include "tests/files/plan_styles.h"

#include <QStringEncoder>

#include <algorithm>

namespace poppush::testing {
namespace {

QString oneOf(std::mt19937& random, const QStringList& choices) {
    return choices[static_cast<qsizetype>(random() % choices.size())];
}

struct DrawingStyle {
    enum Shape { Rows, OneLine, Upright };

    DrawingStyle(const Instance& instance, std::mt19937& random) : shape(static_cast<Shape>(random() % 3)) {
        const bool hasLetters = std::ranges::all_of(
            instance.names, [](const std::string& text) { return text.size() == 1 && text[0] > '9'; });
        between = oneOf(random, hasLetters ? QStringList{"", " ", ", "} : QStringList{" ", ", "});
        name = between.isEmpty() ? "%" : oneOf(random, {"%", "'%'"});
        frame = oneOf(random, shape == Rows ? QStringList{"%", "[%]", "# | %", "Stack #: %", "#: [%]", "| %"}
                                            : QStringList{"[%]", "(%)", "S#: %", "%"});
        joint = shape == Rows ? "\n" : frame == "%" ? " | " : oneOf(random, {" ", ", "});
        vacancy = oneOf(random, {"", "-", "empty"});
        firstStack = static_cast<int>(random() % 2);
        isTopFirst = random() % 4 == 0;
    }

    [[nodiscard]] QString upright(const NamedStacks& stacks, int depth) const {
        QString text;
        for (int height = depth - 1; height >= 0; --height) {
            for (const auto& stack : stacks) {
                text += (height < std::ssize(stack) ? QString::fromStdString(stack[height])
                                                    : vacancy.left(vacancy == "-" ? 1 : 0))
                            .leftJustified(7);
            }
            text += '\n';
        }
        return text + "----------\n";
    }

    [[nodiscard]] QString draw(const NamedStacks& stacks, int depth) const {
        if (shape == Upright) {
            return upright(stacks, depth);
        }
        QStringList drawn;
        for (const auto& stack : stacks) {
            QStringList names;
            for (const std::string& object : stack) {
                names.insert(isTopFirst ? 0 : names.size(),
                             QString(name).replace('%', QString::fromStdString(object)));
            }
            drawn << QString(frame)
                         .replace('#', QString::number(drawn.size() + firstStack))
                         .replace('%', names.empty() ? vacancy : names.join(between));
        }
        return drawn.join(joint) + '\n';
    }

    Shape shape;
    QString name;
    QString between;
    QString frame;
    QString joint;
    QString vacancy;
    int firstStack = 0;
    bool isTopFirst = false;
};

} // namespace

QStringList printedArrangements(const Instance& instance, const Plan& plan, std::mt19937& random) {
    const DrawingStyle style(instance, random);
    const QString heading =
        oneOf(random, {"Step #\n", "After # moves\n", "move #, g=#, h=2\n", "level : #\n"});
    const QString ending = oneOf(random, {"", "\n", ">>>>>>>>>>\n"});
    QStringList texts;
    Arrangement arrangement = instance.start;
    const auto add = [&](const Arrangement& shown) {
        texts << QString(heading).replace('#', QString::number(texts.size())) +
                     style.draw(namesOf(instance, shown), instance.depth) + ending;
    };
    add(arrangement);
    arrangement = openingOf(instance);
    for (const Move move : plan) {
        Arrangement beforeLeaving = arrangement;
        applyMove(beforeLeaving, move);
        add(beforeLeaving);
        applyMoveIn(instance, arrangement, move);
    }
    return texts;
}

QStringList printedMoves(const Instance& instance, const Plan& plan, std::mt19937& random) {
    const QString pattern =
        oneOf(random, {"", "%n. ", "Step %n: ", "%n) ", "- "}) +
        oneOf(random, {"(%f, %t)", "[\"%o\", %f, %t]", "Move %o from stack %f to stack %t",
                       "move block %o from %f to %t", "stack %f => stack %t", "{\"from\": %f, \"to\": %t}",
                       "pop stack %f\npush stack %t", "from=%f to=%t"}) +
        oneOf(random, {"\n", ";\n", "  (cost=1)\n", "\n\n"});
    const auto firstStack = static_cast<int>(random() % 2);
    QStringList texts;
    Arrangement arrangement = openingOf(instance);
    for (const Move move : plan) {
        texts << QString(pattern)
                     .replace("%n", QString::number(texts.size() + 1))
                     .replace("%f", QString::number(move.from + firstStack))
                     .replace("%t", QString::number(move.to + firstStack))
                     .replace("%o", QString::fromStdString(
                                        instance.names[applyMoveIn(instance, arrangement, move)]));
    }
    return texts;
}

QByteArray asProgramOutput(const QString& text, std::mt19937& random) {
    QString output =
        oneOf(random, {"Searching\nPlease wait\n", "$ ./solver task.bwp\niter=1000, queue=4120\n",
                       "Using A* search\nfound after 2417 rounds\n"});
    output +=
        text + oneOf(random, {"", "Done\n", "statistics: planlen 6 iter 12 maxq 45\n", "Took 0.25 seconds"});
    output.replace('\n', oneOf(random, {"\n", "\r\n"}));
    return random() % 4 == 0
               ? QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(output)
               : output.toUtf8();
}

} // namespace poppush::testing

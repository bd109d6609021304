#include "app/session/starters.h"

#include <QCoreApplication>
#include <QDir>

namespace poppush {
namespace {

struct Starters {
    Q_DECLARE_TR_FUNCTIONS(Starters)
};

StartingPoint startingPoint(const QString& name, const QString& summary, const NamedInstance& named) {
    return {name, summary, {instanceFrom(named), name, summary + '.'}};
}

} // namespace

QStringList exampleIds() {
    QStringList ids = QDir(":/examples").entryList(QDir::Files, QDir::Name);
    return ids.replaceInStrings(".poppush", "");
}

InstanceFile example(const QString& id) {
    return openInstanceFile(":/examples/" + id + ".poppush");
}

InstanceFile firstExample() {
    return example(exampleIds().constFirst());
}

InstanceFile emptyBoards() {
    InstanceFile file;
    file.instance = makeInstance(3, Match::Exact, NamedStacks(4), NamedStacks(4));
    return file;
}

std::vector<StartingPoint> startingPoints() {
    return {
        {Starters::tr("Exact places"), Starters::tr("Each object goes to one slot"), emptyBoards()},
        startingPoint(Starters::tr("Shelves"), Starters::tr("Each product goes to its stack, in any order"),
                      {{3},
                       Match::ByStack,
                       {{"tea", "jam"}, {"jam", "rice"}, {"rice", "tea"}},
                       {{"jam", "jam"}, {"rice", "rice"}, {"tea", "tea"}}}),
        startingPoint(Starters::tr("Blocks on a table"),
                      Starters::tr("Build the towers, wherever there is room"),
                      {{12},
                       Match::Anywhere,
                       {{"A", "B", "C"}, {"D"}, {}, {}, {}, {}},
                       {{"C", "A"}, {"B", "D"}, {}, {}, {}, {}}}),
        startingPoint(
            Starters::tr("Towers of Hanoi"), Starters::tr("A disc goes only on a larger one"),
            {{5}, Match::Exact, {{"3", "2", "1"}, {}, {}}, {{}, {}, {"3", "2", "1"}}, Rule::Smaller}),
        startingPoint(Starters::tr("Ball sort"), Starters::tr("A ball goes only on its own colour"),
                      {{3},
                       Match::Anywhere,
                       {{"red", "blue", "red"}, {"blue", "red", "blue"}, {}, {}},
                       {{"blue", "blue", "blue"}, {"red", "red", "red"}, {}, {}},
                       Rule::Same}),
        startingPoint(Starters::tr("Sort a yard"), Starters::tr("No number may end on a smaller one"),
                      {{4}, Match::Sorted, {{"2", "7"}, {"5", "1", "8"}, {"3", "6"}, {"4"}}}),
        startingPoint(Starters::tr("Get cars out"),
                      Starters::tr("Clear the way for those that leave, in turn"),
                      {{3},
                       Match::Retrieve,
                       {{"van", "bus", "cab"}, {"taxi", "jeep"}, {"limo"}},
                       {},
                       Rule::Free,
                       {},
                       std::vector<std::string>{"van", "taxi"}}),
    };
}

} // namespace poppush

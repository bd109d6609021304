// Whatever a writer puts out reads back the same, and whatever a reader takes can be written.
#include "app/files/instances/heading.h"
#include "app/files/plans/plan_file.h"
#include "app/files/plans/plan_json.h"
#include "app/files/text/text_input.h"
#include "tests/files/reading.h"

#include <poppush/random.h>

#include <QRandomGenerator>
#include <QTest>

#include <limits>

using namespace poppush;

namespace {

/// Pieces that mean something to one reader or another.
QString nastyText(QRandomGenerator& random, bool mayHoldControls) {
    static const QStringList pieces =
        QStringLiteral(
            u"a|B|7|007|1:|2.| | |#|#1|,|;|:|=|-|–|(empty)|\"|'|’|‘|“|”|„|«|»|\\|\\n|\\u0041|[|]|{|}|>>>|```|"
            u"start:|goal|depth: "
            u"2|title:|é|\u0301|茶|чай|شاي|😀|\u00A0|\u200B|\u200D|\uFEFF|\u2028|\u0085|，|<b>")
            .split('|');
    static const QStringList controls{"\n", "\n", "\r", "\t", QString(1, QChar()), "\x1A"};
    QString text;
    for (int count = random.bounded(5); count > 0; --count) {
        const QStringList& source = mayHoldControls && random.bounded(5) == 0 ? controls : pieces;
        text += source[random.bounded(source.size())];
    }
    return text;
}

Instance nastyInstance(QRandomGenerator& random) {
    const int stacks = random.bounded(1, 6);
    const int depth = random.bounded(1, 4);
    const Match match = random.bounded(2) == 0 ? Match::Exact : Match::ByStack;
    Instance instance = randomInstance(stacks, depth, random.bounded(stacks * depth + 1), random(), match);
    QSet<QString> used;
    for (const Stack& stack : instance.goal) {
        QString name;
        for (const ObjectId object : stack) {
            const bool isCopy = match == Match::ByStack && !name.isEmpty() && random.bounded(2) == 0;
            while (!isCopy && (name.count(' ') == name.size() || used.contains(name))) {
                name = nastyText(random, false).normalized(QString::NormalizationForm_C);
            }
            used << name;
            instance.names[object] = name.toStdString();
        }
    }
    return makeInstance(depth, match, namesOf(instance, instance.start), namesOf(instance, instance.goal));
}

KeptPlan outsidePlan(QRandomGenerator& random) {
    KeptPlan kept;
    kept.label = nastyText(random, true);
    kept.isCompared = random.bounded(2) == 0;
    Plan moves(random.bounded(6));
    std::ranges::generate(moves, [&random] {
        return Move{random.bounded(-1, 300), random.bounded(-1, 300)};
    });
    kept.plan = moves;
    return kept;
}

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void nastyFilesReadBack() {
        for (quint32 seed = 0; seed < 3000; ++seed) {
            QRandomGenerator random(seed);
            InstanceFile file{nastyInstance(random), nastyText(random, true), nastyText(random, true)};
            QStringList notices;
            QVERIFY2(parseInstanceFile(toText(file), &notices) == file, toText(file));

            file.plans = {outsidePlan(random), outsidePlan(random)};
            QVERIFY2(parseInstanceFile(toJson(file), &notices) == file, toJson(file));
            QCOMPARE(parsePlanFile(movesToJson(file.plans[0].plan).c_str(), &notices),
                     file.plans[0].plan.moves());
            QCOMPARE(notices, QStringList());
        }
    }

    void everySolversResultReadsBack() {
        for (int seed = 0; seed < 10; ++seed) {
            // With two stacks, most instances are impossible.
            InstanceFile file = parseInstanceFile(toJson({randomInstance(2 + seed % 2, 3, 4, seed), {}, {}}));
            for (const SolverInfo& solver : solvers()) {
                const SolveOptions options{std::string(solver.id), "dbh1", 1 + seed / 3.0, 60, 64, 1};
                const SolveResult result = solve(file.instance, options);
                file.plans.push_back(
                    {"plan", options, result.status, result.plan, result.phases, result.statistics, true});
            }
            file.plans[0].options->timeLimitSeconds = std::numeric_limits<double>::infinity();
            QVERIFY2(parseInstanceFile(toJson(file)) == file, qPrintable(noticesOf(toJson(file))));
        }
    }

    void theLargestInstanceReadsBackAsText() {
        const QByteArray text = toText({randomInstance(maxStacks, maxDepth, maxObjects, 1), {}, {}});
        QCOMPARE(toText(parseInstanceFile(text)), text);
    }

    void longNotesReadBackAsText() {
        const Instance instance = makeInstance(1, Match::Exact, {{}}, {{}});
        for (int lines = maxHeadingLines - 3; lines <= maxHeadingLines; ++lines) {
            const InstanceFile file{instance, "Title", QString("a\n").repeated(lines)};
            QVERIFY(parseInstanceFile(toText(file)) == file);
        }
        const QByteArray endless = QByteArray("#\n").repeated(maxHeadingLines + 1);
        QVERIFY(refusalOf([&] { parseInstanceFile(endless); }).contains("limit of 10000 lines"));
    }

    void aDamagedFileIsRefusedOrReadsBack() {
        QRandomGenerator random(1);
        int accepted = 0;
        for (const char* name : {"/shelf.txt", "/four-blocks.bwp", "/version-1.poppush", "/version-2.poppush",
                                 "/car-park.txt"}) {
            const QByteArray sound = contentsOf(POPPUSH_TEST_DATA + QString(name));
            for (int round = 0; round < 1500; ++round) {
                QByteArray bytes = sound;
                bytes.replace(random.bounded(bytes.size()), random.bounded(3),
                              nastyText(random, true).toUtf8());
                InstanceFile file;
                if (refusalOf([&] { file = parseInstanceFile(bytes); }) == "accepted") {
                    ++accepted;
                    QVERIFY2(parseInstanceFile(toJson(file)) == file, bytes);
                }
            }
        }
        QVERIFY(accepted > 100);
    }
};

QTEST_APPLESS_MAIN(RoundTripTest)
#include "round_trip_test.moc"

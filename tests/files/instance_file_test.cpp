#include "tests/files/reading.h"

#include <poppush/random.h>

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace poppush;

namespace {

/// A sound instance, after the given keys.
QByteArray withKeys(const QByteArray& keys) {
    return "{" + keys + ",\n\"start\": [[\"a\"], []], \"goal\": [[], [\"a\"]]}";
}

QByteArray withStacks(const QByteArray& start, const QByteArray& goal) {
    return "{\"depth\": 3,\n\"start\": " + start + ",\n\"goal\": " + goal + "}";
}

} // namespace

class InstanceFileTest : public QObject {
    Q_OBJECT

private slots:
    void opensAndWritesVersionOne() {
        const InstanceFile file = openInstanceFile(versionOnePath);
        QCOMPARE(file.instance,
                 makeInstance(2, Match::Exact, {{"3"}, {"4", "2"}, {"1"}}, {{"1", "2"}, {"3", "4"}, {}}));
        QCOMPARE(file.title, "The paper's example");
        QCOMPARE(file.notes, "Nine moves are needed.\nTry it \"by hand\" first.");
        QCOMPARE(toJson(file), contentsOf(versionOnePath));

        QCOMPARE(file.plans.size(), 3);
        const KeptPlan& solved = file.plans[0];
        QCOMPARE(solved.options, (SolveOptions{"astar", "cbh", 1.5, 0.25, 512, 2}));
        QCOMPARE(solved.phases, (std::vector<Phase>{{"Clear", 0, 4}, {"Build", 4, 5}}));
        QCOMPARE(solved.statistics.memoryBytes, 5'000'000'000);
        QCOMPARE(file.plans[1].status, Status::TimeLimit);
        QCOMPARE(file.plans[2],
                 (KeptPlan{"homework.txt", {}, Status::Solved, {{0, 2}, {1, 2}}, {}, {}, true}));
    }

    void leavesOutAPlanThatClaimsTooMuch() {
        const std::vector<std::array<QByteArray, 3>> cases{
            {R"("moves": [[)", R"("moves": [[1,1],[)",
             R"x("A* · Column based (CBH)" was left out: move 1 is illegal)x"},
            {R"("moves": [])", R"("moves": [[1,3]])", "its status says that none were found"},
            {R"("time-limit")", R"("solved")", "the plan ends before the goal"},
            {R"("time-limit")", R"("infeasible")", "calls the instance impossible, but a plan exists"},
            {R"("bfs")", R"("dfs")", R"(no solver "dfs")"},
            {R"("length": 5)", R"("length": 2147483647)", "its phases do not cover its moves"},
        };
        for (const auto& [sound, unsound, cause] : cases) {
            const QByteArray json = contentsOf(versionOnePath).replace(sound, unsound);
            QVERIFY2(noticesOf(json).contains(cause), qPrintable(noticesOf(json)));
            QCOMPARE(parseInstanceFile(json).plans.size(), 2);
        }
    }

    void leavesOutAPlanTooLongToKeep() {
        const QTemporaryDir folder;
        const InstanceFile sound = openInstanceFile(versionOnePath);
        InstanceFile file = sound;
        file.plans.insert(file.plans.begin(),
                          KeptPlan{"long", {}, Status::Solved, Plan(3'000'000, {0, 1}), {}, {}});
        QCOMPARE(
            saveInstanceFile(folder.filePath("a"), file),
            QStringList{
                R"(The plan "long" was left out: with its 3000000 moves the file would be past the limit of 16 MiB.)"});
        QCOMPARE(openInstanceFile(folder.filePath("a")), sound);

        file = sound;
        file.notes += QString(maxFileBytes - toJson(sound).size() + 1, 'x');
        QCOMPARE(saveInstanceFile(folder.filePath("a"), file).size(), 1);
        QCOMPARE(openInstanceFile(folder.filePath("a")).plans, (std::vector{sound.plans[1], sound.plans[2]}));

        file = sound;
        file.plans.resize(maxKeptPlans + 1);
        QCOMPARE(parseInstanceFile(toJson(file)).plans.size(), maxKeptPlans);
    }

    void readsJsonFromAWordProcessor() {
        const InstanceFile file = parseInstanceFile("Week 3\n\n{“Depth”:\u00A02; „MATCH“: “Stack”,\n"
                                                    "“start”: [[“a”; \"“b”\"]], “goal”: [[\"“b”\", “a”]]}");
        QCOMPARE(file, (InstanceFile{
                           makeInstance(2, Match::ByStack, {{"a", "“b”"}}, {{"“b”", "a"}}), "Week 3", {}}));
    }

    void readsJsonCopiedFromMarkdown() {
        QCOMPARE(parseInstanceFile("```json\n" + contentsOf(versionOnePath) + "```\n"),
                 openInstanceFile(versionOnePath));
    }

    void saysThatItAddedAnEmptyStack() {
        const QByteArray json = withStacks("[[1], []]", "[[1]]");
        QCOMPARE(parseInstanceFile(json), parseInstanceFile(withStacks("[[1], []]", "[[1], []]")));
        QCOMPARE(noticesOf(json),
                 "The goal lists only 1 of 2 stacks, so the last one was taken to be empty.");
    }

    void numbersAsNamesKeepTheirDigits() {
        const QByteArray stacks = "[[12345678901234567890123, 1.50, 7]]";
        const std::vector<std::string> names{"12345678901234567890123", "1.50", "7"};
        QCOMPARE(parseInstanceFile(withStacks(stacks, stacks)).instance.names, names);
    }

    void spellingsOfOneNameAgree() {
        const QByteArray json = withStacks(R"([["e\u0301", "\ud83d\ude00"]])", R"([["é", "😀"]])");
        QCOMPARE(parseInstanceFile(json).instance.names, (std::vector<std::string>{"é", "😀"}));
    }

    void takesAWholeNumberWrittenAsAFloat() {
        QCOMPARE(parseInstanceFile(withKeys(R"("depth": 2.0, "title": null)")).instance.depth, 2);
    }

    void readsEveryUnicodeEncoding() {
        const QString text = QString(withKeys(R"("depth": 1, "title": "Süß 😀")")).replace("\n", "\r\n");
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                QCOMPARE(parseInstanceFile(QStringEncoder(encoding, flag)(text)).title, "Süß 😀");
            }
        }
    }

    void refuses_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("cause");
        const auto row = [](const QByteArray& bytes, const char* cause) {
            QTest::newRow(cause) << bytes << cause;
        };
        row(" \n", "the file is empty");
        row("[1]", "an instance must be a JSON object in { }, not a list");
        row(withKeys(R"("version": 1)"), R"(the key "depth" is missing)");
        row(withKeys("\"depth\": 1,\n\"depth\": 2"), R"(line 2: the key "depth" appears twice)");
        row(withKeys(R"("depth": 1.5)"), R"("depth" must be a whole number in plain digits, not "1.5")");
        row(withKeys(R"("depth": "3")"), R"("depth" must be a whole number, not the text "3")");
        row(withKeys(R"("depth": 4294967298)"), R"("depth" is out of range)");
        row(withKeys(R"("depth": 257)"), "past the limit of 256");
        row(withKeys(R"("depth": {}, "version": 3)"), "version 3, from a newer PopPush");
        row(withKeys(R"("depth": 1, "mach": "stack")"), R"(unknown key "mach")");
        row(withKeys(R"("depth": 1, "match": "any")"), R"(sorted or retrieve, not "any")");
        row(withKeys(R"("depth": 1)") + "\n{}", "line 3: expected the end of the file");
        row(withKeys(R"("title": "\ud83d")"), "half of a character");
        row(withKeys(R"("depth": 1, "title": "C:\data")"), "no valid escape");
        row(withKeys("\"notes\": \"é\",\n\"title\": \"caf\xE9\""), "line 2: the text is not valid UTF-8");
        row(withKeys(R"("depth": 1, "DEPTH": 2)"), R"(the key "DEPTH" appears twice)");
        row("Title\n\n" + withKeys(R"("depth": 0)"), "line 3: the depth must be at least 1");
        row("{\\rtf1 depth: 2}", "rich text");
        row(withKeys(R"("plans": [{"optimal": true}])"), R"(line 1: unknown key "optimal")");
        row(withKeys(R"("plans": [{"status": "done"}])"), R"("status" must be solved)");
        row(withKeys(R"("plans": [{"statistics": {"stored": -1}}])"), R"("stored" is out of range)");
        row(withKeys(R"("plans": [{"options": {"weight": 1e999}}])"), R"("weight" is out of range)");
        row(withKeys(R"("plans": [{"phases": [{}]}])"), "a phase needs");
        row(withKeys("\"plans\": [" + QByteArray("{},").repeated(maxKeptPlans) + "{}]"),
            "limit of 256 plans");
        row(QByteArray("\xFF\xFE{\0}", 5), "not valid UTF-16");
        row(QByteArray("PK\3\4\0\0", 6), "not a text file");
        row("{\"title\": \"cut", "closing quote");
        row(withStacks("[[1,]]", "[[1]]"), "line 2: JSON allows no comma before ]");
        row(withStacks("[[007]]", "[[7]]"), "not a JSON number");
        row(withStacks("[[1]]", "[1]"), R"(line 3: stack 1 of "goal" must be a list)");
        row(withStacks("[[], [null]]", "[[]]"), R"(a name in stack 2 of "start" must be text)");
        row(withStacks("[[1]]", "[[2]]"), "line 3: 2 is in the goal but not in the start");
        row(withStacks(QByteArray(100000, '['), "[]"), "nested past the limit");
        row(withStacks("[" + QByteArray("[],").repeated(maxStacks) + "[]]", "[]"), "limit of 256 stacks");
        row(withStacks("[[" + QByteArray("1,").repeated(maxObjects) + "1]]", "[]"), "limit of 20000 objects");
        row(withStacks("[[" + QByteArray(65, '1') + "]]", "[[]]"), "limit of 64 characters");
        row(QByteArray(maxFileBytes + 1, ' '), "limit of 16 MiB");
    }

    void refuses() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        const QString message = refusalOf([&] { parseInstanceFile(bytes); });
        QVERIFY2(message.contains(cause), qPrintable(message));
    }

    void refusesEveryTruncation() {
        const QByteArray json = contentsOf(versionOnePath).trimmed();
        for (qsizetype size = 0; size < json.size(); ++size) {
            QVERIFY_THROWS_EXCEPTION(InputError, parseInstanceFile(json.first(size)));
        }
    }

    void savedFilesOpenUnchanged() {
        const QTemporaryDir folder;
        const NamedStacks stacks{{"<a> \"b\"", "c\\d"}, {"茶", "茶"}};
        const InstanceFile file{makeInstance(2, Match::ByStack, stacks, stacks), "\t\x01", "one\r\ntwo"};
        saveInstanceFile(folder.filePath("a.poppush"), file);
        QCOMPARE(openInstanceFile(folder.filePath("a.poppush")), file);

        const Instance largest = randomInstance(maxStacks, maxDepth, maxObjects, 1);
        const Instance opened = parseInstanceFile(toJson({largest, {}, {}})).instance;
        QCOMPARE(namesOf(opened, opened.goal), namesOf(largest, largest.goal));
    }

    void aFailedSaveKeepsTheOldFile() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.poppush");
        InstanceFile file = openInstanceFile(versionOnePath);
        saveInstanceFile(path, file);
        QVERIFY(refusalOf([&] { saveInstanceFile(path + "/b", file); }).contains("cannot be written"));
        file.notes = QString(maxFileBytes, 'x');
        QVERIFY(refusalOf([&] { saveInstanceFile(path, file); }).contains("16 MiB"));
        QCOMPARE(contentsOf(path), contentsOf(versionOnePath));
    }

    void saysWhyAFileCannotBeOpened() {
        const QTemporaryDir folder;
        QVERIFY(refusalOf([&] { openInstanceFile(folder.path()); }).contains("a folder"));
        QVERIFY(refusalOf([&] { openInstanceFile(folder.filePath("none")); }).contains("cannot be read"));
    }
};

QTEST_APPLESS_MAIN(InstanceFileTest)
#include "instance_file_test.moc"

// The typed form and .bwp, as people type and save them.
#include "app/files/text/text_input.h"
#include "tests/files/reading.h"

#include <QStringEncoder>
#include <QTest>

using namespace poppush;

namespace {

QByteArray shelf() {
    return contentsOf(POPPUSH_TEST_DATA "/shelf.txt");
}

QByteArray blocks() {
    return contentsOf(POPPUSH_TEST_DATA "/four-blocks.bwp");
}

/// The start's first stack is on line 3.
QByteArray typed(const QByteArray& start, const QByteArray& goal) {
    return "depth: 3\nstart:\n" + start + "\ngoal:\n" + goal;
}

QByteArray encoded(const QByteArray& utf8, QStringConverter::Encoding encoding, bool hasMark = false) {
    using Flag = QStringConverter::Flag;
    return QStringEncoder(encoding, hasMark ? Flag::WriteBom : Flag::Default)(QString::fromUtf8(utf8));
}

} // namespace

class TextFormsTest : public QObject {
    Q_OBJECT

private slots:
    void readsAndWritesTheTypedForm() {
        const InstanceFile file{makeInstance(3, Match::ByStack,
                                             {{"tea", "crème brûlée", "tea"}, {"müsli"}, {}},
                                             {{"tea", "tea"}, {"müsli", "crème brûlée"}, {}}),
                                "Café shelf", "Tea goes to the left."};
        QCOMPARE(parseInstanceFile(shelf()), file);
        QCOMPARE(toText(file), shelf());
    }

    void tellsOfANameThatMayBeMeantOtherwise() {
        struct Case {
            QByteArray stacks;
            int objects;
            QString notice;
        };
        const QString split = R"("olive oil" was read as 2 objects)";
        const QString forEmpty = " was read as an object's name. For an empty stack, write nothing";
        for (const auto& [stacks, objects, notice] :
             {Case{"1: olive oil, salt", 3, "On line 3, " + split}, Case{"1: [salt; olive oil]", 3, split},
              Case{"1: olive oil\tsalt", 3, split}, Case{"1: olive oil\n2: a, b", 4, split},
              Case{"1: a b\n2: olive oil, salt", 5, "On line 4, " + split},
              Case{"1: a\n2: empty", 2, R"(On line 4, "empty")" + forEmpty}, Case{"1: _", 1, forEmpty},
              Case{"1: [None] # so far", 1, forEmpty}, Case{"1: empty stack", 2, forEmpty},
              Case{"1: --", 1, forEmpty}, Case{"1: ()", 1, forEmpty},
              Case{"1: a _", 2, "For a free slot, write nothing"}}) {
            const InstanceFile file = parseInstanceFile(typed(stacks, stacks));
            QCOMPARE(file.instance.objectCount(), objects);
            const QString notices = noticesOf(typed(stacks, stacks));
            QVERIFY2(notices.contains(notice) && notices.endsWith("name in quotes."),
                     stacks + ": " + notices.toUtf8());
            QCOMPARE(parseInstanceFile(toText(file)), file);
            QCOMPARE(noticesOf(toText(file)), "");
        }
        for (const QByteArray stacks :
             {"1: a b c,,", "1: a, b, c", R"(1: "olive oil", salt)", R"(1: "empty")", "1: a empty",
              "1: a b # c, d", "1: a\n2: -", "1:\ta b"}) {
            QCOMPARE(noticesOf(typed(stacks, stacks)), "");
        }
    }

    void anErrorTellsOfSuchANameToo() {
        const QString refusal = refusalOf([] { parseInstanceFile(typed("1: a\n2: empty", "2: a b")); });
        QVERIFY2(refusal.startsWith("line 6: ") && refusal.contains("For an empty stack"),
                 qPrintable(refusal));
    }

    void readsBwp() {
        QCOMPARE(parseInstanceFile(blocks()).instance,
                 makeInstance(4, Match::Exact, {{"C", "A"}, {}, {"D", "B"}}, {{}, {"A", "B", "C", "D"}, {}}));
        QCOMPARE(parseInstanceFile("Week 3\n" + blocks()).title, "Week 3");
        QCOMPARE(parseInstanceFile("1 2 0\n>>>\ne\u0301😀\n>>>\n😀é").instance.names,
                 (std::vector<std::string>{"é", "😀"}));
    }

    void givesTheCleanResult_data() {
        QTest::addColumn<QByteArray>("clean");
        QTest::addColumn<QByteArray>("variant");
        QTest::addColumn<QString>("notice");
        QByteArray clean;
        const auto row = [&clean](const char* name, const QByteArray& variant, const char* notice = "") {
            QTest::addRow("%s: %s", clean == shelf() ? "typed" : "bwp", name) << clean << variant << notice;
        };
        const auto with = [&clean](const char* before, const char* after) {
            return QByteArray(clean).replace(before, after);
        };
        for (const QByteArray& form : {blocks(), shelf()}) {
            clean = form;
            row("byte-order mark", encoded(clean, QStringConverter::Utf8, true));
            row("UTF-16", encoded(clean, QStringConverter::Utf16LE, true));
            row("UTF-16 unmarked", encoded(clean, QStringConverter::Utf16BE));
            row("UTF-32", encoded(clean, QStringConverter::Utf32LE, true));
            row("CR LF", with("\n", "\r\n") + '\x1A');
            row("CR", with("\n", "\r"));
            row("CR CR LF", with("\n", "\r\r\n"));
            row("line separators", with("\n", "\u2028"));
            row("no last line end", clean.chopped(1));
            row("blank lines around", "\n \n" + clean + "\n\n");
            row("double spaced", with("\n", "\n\n"));
            row("indented", with("\n", " \t\n\u200B  "));
            row("code fence", "```text\n" + clean + "```\n");
        }
        row("Windows-1252", encoded(clean, QStringConverter::Latin1),
            "If \"# Café shelf\" on line 1 looks wrong");
        row("Windows-1252 quotes",
            encoded(clean, QStringConverter::Latin1).replace(" \"", "\xA0\x93").replace("\"", "\x94"),
            "Windows-1252");
        row("decomposed accents", with("1: tea \"crè", "1: tea \"cre\u0300"));
        row("tabs", with(": ", ":\t").replace("tea ", "tea\t"));
        row("no-break spaces", with(": ", "\u00A0:\u202F").replace("e b", "e\u00A0b"));
        row("no-break spaces only", with(" ", "\u00A0"));
        row("commas", with("tea ", "tea, "));
        row("semicolons", with("tea ", "tea;").replace(": ", ":;").replace(":\n", ":;;\n;;;\n"));
        row("curly quotes", with(" \"", " “").replace("\"", "”"));
        row("German quotes", with(" \"", " „").replace("\"", "“"));
        row("French quotes", with(" \"", " «\u00A0").replace("\"", "\u00A0»"));
        row("single quotes", with(" \"", " ‘").replace("\"", "’"));
        row("capitals",
            with("depth", "DEPTH").replace("match: stack", "Match: Stack").replace("goal", "Goal"));
        row("no colons", with("depth:", "depth").replace("match:", "match =").replace("start:", "start"));
        row("plain title", with("# ", ""));
        row("title keyword", with("# Café", "Title: Café").replace("# Tea", "Notes: Tea"));
        row("comments", with("tea\n", "tea # two\n# more\n").replace("start:", "start: # now"));
        row("numbered list", with("1:", "1.").replace("2:", "2)").replace("3:", "Stack 3:"));
        row("brackets", with("1: tea tea", "1: [tea, tea]").replace("3:", "3: []"));
        row("dash for empty", with("3:\ngoal", "3: (Empty)\ngoal").replace("3:\n", "3: -\n"));
        row("empty stack left out of the start", with("3:\ngoal", "goal"));
        row("empty stack left out of the goal", clean.chopped(3));
        row("stack count", with("3:\n", "").append("stacks: 3"));
        row("depth last", with("depth: 3\n", "").append("depth: 3"));
        clean = blocks();
        row("spaced blocks", with("CA", "C, A").replace("3 4 0", "3;4\t0"));
        row("wrong count of blocks", with("3 4", "3 5"), "The header says 5 blocks, but the start has 4");
        row("no last divider", clean.chopped(11));
        row("empty stack left out", with("ABCD\n\n", "ABCD\n"), "The goal lists only 2 of 3 stacks");
        row("spare blank line", with("DB\n", "DB\n\n"), "The start has 4 lines for 3 stacks");
    }

    void givesTheCleanResult() {
        QFETCH(QByteArray, clean);
        QFETCH(QByteArray, variant);
        QFETCH(QString, notice);
        QVERIFY(variant != clean);
        QCOMPARE(toJson(parseInstanceFile(variant)), toJson(parseInstanceFile(clean)));
        const QString notices = noticesOf(variant);
        QVERIFY2(notice.isEmpty() ? notices.isEmpty() : notices.contains(notice), qPrintable(notices));
    }

    void keepsOddNamesWhole() {
        const QByteArray stacks = "1: C# #1 Ben's\n2: '90s 12\" 12:30\n3: \"a \"\"b\"\"\" \"C:\\data\" start";
        QCOMPARE(parseInstanceFile(typed(stacks, stacks)).instance.names,
                 (std::vector<std::string>{"C#", "#1", "Ben's", "'90s", "12\"", "12:30", "a \"b\"",
                                           "C:\\data", "start"}));
    }

    void takesLookalikesForTitles() {
        for (const QByteArray title :
             {"Depth first search", "Start here", "1. Übung", "[draft] Week 3", "Exercise: 2", "茶の棚"}) {
            const QByteArray text = title + "\n" + typed("1: a", "1: a");
            QCOMPARE(parseInstanceFile(text).title, title);
            QCOMPARE(parseInstanceFile(encoded(text, QStringConverter::Utf16LE)).title, title);
        }
    }

    void mentionsAGapInTheStacks() {
        QVERIFY(noticesOf(typed("1: a", "12: a")).startsWith("Neither side lists stack 2 of 12."));
    }

    void refusesWithTheLine_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        const auto row = [](const QByteArray& bytes, int line, const char* cause) {
            QTest::newRow(cause) << bytes << line << cause;
        };
        row("Dear all,\nhello", 1, "this is no instance");
        row(typed("1: rice", "1: rice\n2: oats"), 6, "oats is in the goal but not in the start");
        row(typed("1: rice\n2: oats", "1: rice"), 4, "oats is in the start but not in the goal");
        row(typed("1: a\n2: b\n3: a", "1: a"), 5, "a stands 2 times in the start but 1 time in the goal");

        row(typed("1: a b\n2: c d", "2: a b c d"), 6, "stack 2 of the goal holds 4 objects");
        row(typed("1: a\n1: b", ""), 4, "stack 1 of the start appears twice, first on line 3");
        row(typed("DEPTH: 4", ""), 3, "\"depth:\" appears twice, first on line 1");
        row(typed("257: a", ""), 3, "a stack's number is \"257\", past the limit of 256");
        row(typed("a b", "1: a b"), 3, "expected a stack such as \"1: a b\"");
        row(typed("1: a 2: b", ""), 3, "\"2:\" needs a line of its own");
        row(typed("1: \"a b", ""), 3, "the closing quote of \"a b\" is missing");
        row(typed("1: \"a\"b", ""), 3, "a space or a comma must follow");
        row(typed("1: \"\"", ""), 3, "an empty name");
        row(typed("1: \"\\ud83d\"", ""), 3, "half of a character");
        row(typed("1: " + QByteArray(65, 'a'), ""), 3, "limit of 64 characters");
        row(typed("1:" + QByteArray(" a").repeated(maxObjects + 1), ""), 3, "limit of 20000 objects");
        row(typed("3: a", "1: a\nstacks: 2"), 3, "there is no stack 3");
        row(typed("1: \xF7\xE0\xE9", ""), 3, "do not tell which code page");
        row(typed("1: m\x81sli", ""), 3, "save the file as UTF-8");
        row("mach: stack\n" + typed("", ""), 1, "but found \"mach: stack\"");
        row("match stak\n" + typed("", ""), 1, "not \"stak\"");
        row("# \xB2\xF6\xB7\xF0\n" + typed("", ""), 1, "which code page it is in");
        row("match: any", 1, "sorted or retrieve, not \"any\"");
        row("\ndepth: 2.5", 2, "the depth must be a whole number from 1 to 256, not \"2.5\"");
        row("depth: 99999999999999999999", 1, "9\", past the limit of 256");
        row("depth: 2\n1: a", 2, "a stack needs \"start:\"");
        row("depth: 2\nstart: a b", 2, "lines of their own");
        row("depth: 2\nstart:\n1: a\n", 3, "\"goal:\" is missing");

        row(blocks().replace("3 4 0", "3"), 1, "expected the numbers of stacks and blocks");
        row(blocks().replace("3 4", "3 300"), 1, "also the depth, is \"300\"");
        row(blocks().replace("3 4", "4 4"), 1, "an empty stack needs a blank line");
        row(blocks().replace("ABCD", "ABCE"), 8, "E is in the goal but not in the start");
        row(blocks().replace("DB", "D-B"), 5, "a block is a letter or a digit, not \"-\"");
        row(blocks().replace("CA", "\nCA"), 2, "unclear which blank lines are empty stacks");
        row(blocks().replace("ABCD", "A\nB\nC\nD"), 6, "the goal has 6 lines for 3 stacks");
        row(blocks() + "A", 11, "expected the end of the file");
        row("1 1 0\n>>>\nA\n", 3, "the goal is missing");
    }

    void refusesWithTheLine() {
        QFETCH(QByteArray, bytes);
        QFETCH(int, line);
        QFETCH(QString, cause);
        try {
            parseInstanceFile(bytes);
            QFAIL("accepted");
        } catch (const LineError& error) {
            const QString message = error.what();
            QVERIFY2(message.startsWith("line " + QString::number(line) + ": ") && message.contains(cause),
                     error.what());
            QCOMPARE(error.line(), line);
        }
    }
};

QTEST_APPLESS_MAIN(TextFormsTest)
#include "text_forms_test.moc"

// Thousands of random actions at the real window, with a check after each. POPPUSH_SEED and POPPUSH_ACTIONS
// choose another run. A seed fixes the actions, but not the moments at which searches end.
#include "app/widgets/preferences.h"
#include "app/window/app_style.h"
#include "tests/app/random_user.h"
#include "tests/app/window_faults.h"

#include <QTemporaryDir>

using namespace poppush;

namespace {

constexpr int usualActions = 2000;

int numberFromEnvironment(const char* name, int usual) {
    bool isNumber = false;
    const int number = qEnvironmentVariableIntValue(name, &isNumber);
    return isNumber ? number : usual;
}

} // namespace

class RandomActionsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QVERIFY(home_.isValid());
        // Settings that an earlier run left behind would make this one differ.
        qputenv("XDG_CONFIG_HOME", home_.path().toLocal8Bit());
        qputenv("XDG_DATA_HOME", home_.path().toLocal8Bit());
        applyAppStyle();
    }

    void aPlantedStalePlanIsCaught_data() {
        QTest::addColumn<QString>("part");
        QTest::addColumn<Qt::Key>("page");
        QTest::newRow("document") << "Document" << Qt::Key_1;
        QTest::newRow("solve") << "Solve" << Qt::Key_1;
        QTest::newRow("compare") << "Compare" << Qt::Key_2;
        QTest::newRow("practice") << "Practice" << Qt::Key_3;
        QTest::newRow("search") << "Search" << Qt::Key_5;
    }

    void aPlantedStalePlanIsCaught() {
        QFETCH(QString, part);
        QFETCH(Qt::Key, page);
        WindowDriver driver;
        driver.press(page, Qt::ControlModifier);
        driver.press(Qt::Key_Return, Qt::ControlModifier);
        QTRY_VERIFY_WITH_TIMEOUT(WindowFaults(driver).partsWithPlans.contains(part), 60000);
        QCOMPARE(WindowFaults(driver).faults, QStringList());

        Document& document = driver.window.document();
        InstanceFile changed = document.contents();
        std::ranges::rotate(changed.instance.goal, changed.instance.goal.begin() + 1);
        const QSignalBlocker unannounced(document);
        document.reset(changed);
        QVERIFY(!WindowFaults(driver).faults.filter(part + ':').isEmpty());
    }

    void aPlantedLossOfWorkIsCaught() {
        WindowDriver driver;
        WorkModel model(driver.window);
        driver.click(Side::Start, {1, 2});
        model.check({}, {}, {});
        QCOMPARE(model.faults, QStringList());
        Document& document = driver.window.document();
        document.setLoadGuard({});
        document.load("Load Example", firstExample(), Document::Origin::Stored);
        model.check({}, {{"a", toJson(example("02-paper"))}}, {{"a", toJson(firstExample())}});
        QCOMPARE(model.faults, (QStringList{"Work: a file was overwritten unseen",
                                            "Work: a drawing went without a question"}));
    }

    void noPlanGoesStaleAndNoWorkIsLost() {
        const int seed = numberFromEnvironment("POPPUSH_SEED", 1);
        const int count = numberFromEnvironment("POPPUSH_ACTIONS", usualActions);
        QFile journal(home_.filePath("actions.txt"));
        QVERIFY(journal.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        qInfo("Seed %d. A crash leaves its actions in %s", seed, qPrintable(journal.fileName()));
        // Such as an ambiguous shortcut. The offscreen platform's own complaints are none of ours.
        QTest::failOnWarning(QRegularExpression("^(?!This plugin does not support)"));
        setRemembering(true);

        QStringList notes;
        RandomUser user(home_.path(), [&](const QString& note) {
            notes << note;
            journal.write(note.toUtf8() + '\n');
        });
        QMap<QString, int> plansChecked;
        for (int done = 1; done <= count; ++done) {
            user.act((static_cast<std::uint64_t>(seed) << 32) + done);
            WindowFaults found(user.driver());
            found.faults << user.faults;
            if (!found.faults.isEmpty()) {
                qInfo("The last actions:\n%s", qPrintable(notes.mid(notes.size() - 40).join('\n')));
                qInfo("The instance:\n%s", toText(user.driver().window.document().contents()).constData());
                QFAIL(qPrintable(
                    QString("Seed %1, action %2. %3").arg(seed).arg(done).arg(found.faults.join(". "))));
            }
            for (const QString& part : found.partsWithPlans) {
                ++plansChecked[part];
            }
        }
        qInfo() << "Plans checked:" << plansChecked << "Work checked:" << user.checks;
        QVERIFY2(count < usualActions || user.checks.size() == 4, "A kind of risk to the work never came up");
        QVERIFY2(count < usualActions || plansChecked.size() == 5, "A page never had a plan to check");
    }

private:
    QTemporaryDir home_;
};

QTEST_MAIN(RandomActionsTest)
#include "random_actions_test.moc"

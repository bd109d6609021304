// A memory limit is remembered only if the user set it, since machines of any size may share one home.
#include "app/widgets/option_fields.h"
#include "tests/app/compare_driver.h"
#include "tests/app/experiments_driver.h"

#include <QTemporaryDir>

using namespace poppush;

namespace {

/// Stands for the default of a larger machine.
constexpr int foreignDefault = 4000;

int valueOf(WindowDriver& user, const char* field) {
    return user.find<QSpinBox>(field)->value();
}

} // namespace

class MemoryLimitTest : public QObject {
    Q_OBJECT

    QTemporaryDir home_;

private slots:
    void initTestCase() {
        qputenv("XDG_DATA_HOME", home_.path().toUtf8());
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, home_.path());
        setRemembering(true);
    }

    void init() { userSettings().clear(); }

    void onlyATypedLimitIsRemembered() {
        {
            CompareDriver user(twoObjects());
            user.tickOnly({"Poly-D"});
            user.window.solveInstance({twoObjects(), {}, {}}, {.memoryLimitMegabytes = foreignDefault});
            QVERIFY(!userSettings().contains("compare/megabytes"));
            QVERIFY(!userSettings().contains("solve/memoryLimit"));
            user.enter("memoryLimit", "3000");
            user.enter("compareMemoryLimit", "3001");
        }
        CompareDriver later(twoObjects());
        QCOMPARE(valueOf(later, "memoryLimit"), 3000);
        QCOMPARE(valueOf(later, "compareMemoryLimit"), 3001);
        later.enter("memoryLimit", QString::number(defaultMemoryLimitMegabytes()));
        QVERIFY(!isChosenMemoryLimit(userSettings(), "solve/memoryLimit"));
    }

    void oldSettingsLoadWithoutTheOldDefault() {
        userSettings().setValue("solve/memoryLimit", 300);
        userSettings().setValue("compare/megabytes", 2048);
        QVERIFY(!isChosenMemoryLimit(userSettings(), "compare/megabytes"));
        WindowDriver user;
        QCOMPARE(valueOf(user, "memoryLimit"), 300);
    }

    void aSavedComparisonDoesNotRaiseTheLimit() {
        KeptPlan kept;
        kept.options = {.solver = "bfs", .memoryLimitMegabytes = foreignDefault};
        kept.status = Status::TimeLimit;
        kept.isCompared = true;
        CompareDriver user(twoObjects());
        user.window.document().reset({twoObjects(), {}, {}, {kept}});
        QCOMPARE(valueOf(user, "compareMemoryLimit"), defaultMemoryLimitMegabytes());
    }

    void anExperimentOffersItsLimitOnlyIfItWasChosen() {
        {
            Lab lab;
            lab.ask("4x3x6", "poly-d", 2);
            lab.enter("experimentMemoryLimit", QString::number(foreignDefault));
            QVERIFY(lab.runAndWait());
        }
        {
            Lab lab;
            QCOMPARE(valueOf(lab, "experimentMemoryLimit"), foreignDefault);
        }
        userSettings().setValue(userSettings().allKeys().filter("megabytesIsChosen").at(0), false);
        Lab lab;
        QCOMPARE(valueOf(lab, "experimentMemoryLimit"), defaultMemoryLimitMegabytes());
        QCOMPARE(lab.rows().size(), 2);
        QVERIFY(lab.text("experimentMessage").contains("4000 MB"));
        lab.enter("experimentMemoryLimit", QString::number(foreignDefault));
        lab.enter("experimentInstances", "3");
        QCOMPARE(lab.buttonText(), "Resume");
    }
};

QTEST_MAIN(MemoryLimitTest)
#include "memory_limit_test.moc"

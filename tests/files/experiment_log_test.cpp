#include "app/files/experiments/experiment_log.h"
#include "core/experiments/experiment_names.h"
#include "core/experiments/experiment_runner.h"
#include "tests/files/reading.h"

#include <QRegularExpression>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace poppush;

class ExperimentLogTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        experiment_ = {parseSizes("3x3x5 2x2x4"),
                       parseSettings("astar:cbh+dbh1:1.5 poly-d"),
                       2,
                       {.timeLimitSeconds = 99.5, .memoryLimitMegabytes = 2048}};
        runExperiment(experiment_, {}, {[this](const RunRecord& record) { records_.push_back(record); }, {}});
        whole_ = toCsv(experiment_.conditions, records_);
    }

    void aFileExplainsItself() {
        const ExperimentResults results = parseExperimentFile(whole_);
        QVERIFY(results.experiment == experiment_);
        QCOMPARE(toCsv(results.experiment.conditions, results.records), whole_);
        QVERIFY(whole_.contains(",infeasible,,"));
        QVERIFY(!QString(whole_).contains(QRegularExpression("(^|[,\n])[-=+@ \t\"]")));
    }

    void resumesAfterACutAtAnyByte() {
        for (qsizetype size = 0; size <= whole_.size(); ++size) {
            put(whole_.first(size));
            QCOMPARE(resumed(), whole_);
        }
        QVERIFY(!QFile::exists(path_ + ".bak"));
        put(whole_.chopped(20) + QByteArray(500, '\0'));
        QCOMPARE(resumed(), whole_);
    }

    void aByteOrderMarkIsReadAndKept() {
        const QByteArray marked = toCsv(experiment_.conditions, records_, CsvMark::ForSpreadsheets);
        QCOMPARE(marked, "\xEF\xBB\xBF" + whole_);
        for (qsizetype size = marked.indexOf('\n') + 1; size <= marked.size(); size += 7) {
            put(marked.first(size));
            QCOMPARE(resumed(), marked);
        }
        put(marked.chopped(20) + QByteArray(500, '\0'));
        QCOMPARE(resumed(), marked);
        QCOMPARE(parseExperimentFile(marked + marked).records.size(), records_.size());
    }

    void readingCanBeCancelled() {
        const auto cancelHalfway = [](double share) {
            if (share > 0.5) {
                throw std::range_error("cancelled");
            }
        };
        QVERIFY_THROWS_EXCEPTION(std::range_error, parseExperimentFile(whole_, nullptr, cancelHalfway));
    }

    void eachRowIsWrittenAtOnceAndByOneWriter() {
        put({});
        ExperimentLog log(path_, experiment_);
        log.append(records_.front());
        QCOMPARE(openExperimentFile(path_).records.size(), 1);
        QVERIFY(refusalOf([&] { resumed(); }).contains("another experiment is writing"));
    }

    void refusesOtherSettingsAndLeavesTheFile() {
        const std::vector<std::pair<void (*)(Experiment&), QString>> changes{
            {[](Experiment& other) { other.conditions.seed = 7; }, "seed 1, not 7"},
            {[](Experiment& other) { other.conditions.kind.match = Match::ByStack; },
             "match exact, not stack"},
            {[](Experiment& other) { other.conditions.timeLimitSeconds = 2; }, "99.5 s, not 2 s"},
            {[](Experiment& other) { other.conditions.memoryLimitMegabytes = 9; }, "2048 MB, not 9 MB"},
            {[](Experiment& other) { other.conditions.threads = 1; }, "threads set to 0, not 1"},
            {[](Experiment& other) { other.sizes.pop_back(); }, "runs of 2x2x4"},
            {[](Experiment& other) { other.settings.pop_back(); }, "runs of poly-d"},
            {[](Experiment& other) { other.instances = 1; }, "2 instances a size, not 1"},
        };
        put(whole_.chopped(3));
        for (const auto& [change, cause] : changes) {
            Experiment other = experiment_;
            change(other);
            const QString refusal = refusalOf([&] { const ExperimentLog log(path_, other); });
            QVERIFY2(refusal.contains(cause), qPrintable(refusal));
            QCOMPARE(contentsOf(path_), whole_.chopped(3));
        }
        put("name,price\ntea,3");
        QVERIFY(refusalOf([&] { resumed(); }).contains("not an experiment's CSV file"));
        QCOMPARE(contentsOf(path_), "name,price\ntea,3");
    }

    void saysHowToResumeAFileFromAMachineWithAnotherDefault() {
        Experiment here = experiment_;
        here.conditions.memoryLimitMegabytes = 3000;
        put(toCsv(here.conditions, records_));
        QCOMPARE(ExperimentLog(path_, here).earlierRecords().size(), records_.size());
        here.conditions.memoryLimitMegabytes = defaultMemoryLimitMegabytes();
        const QString refusal = refusalOf([&] { const ExperimentLog log(path_, here); });
        QVERIFY2(refusal.endsWith("depends on the machine: set it to 3000 MB to resume"),
                 qPrintable(refusal));
    }

    void anExperimentMayGrow() {
        put(whole_);
        Experiment larger = experiment_;
        larger.instances = 5;
        larger.sizes.push_back({4, 2, 3});
        larger.settings.push_back(parseSetting("bfs"));
        QCOMPARE(ExperimentLog(path_, larger).earlierRecords().size(), records_.size());
    }

    void resumesWhatASpreadsheetSavedAndKeepsACopy() {
        QString text = QString(whole_).replace(',', ';').replace('.', ',').replace(";2048;", ";2.048;");
        text = "sep=;\r\nnote;" + text.replace("\n", "\r\n\"mine; \"\"all\"\"\r\nmine\";") + ";;\r\n";
        const QByteArray saved =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text);
        put(saved);
        QCOMPARE(parseExperimentFile(saved).records.size(), records_.size());
        QCOMPARE(resumed(), whole_);
        QCOMPARE(contentsOf(path_ + ".bak"), saved);
    }

    void joinedFilesCountEachRunOnce() {
        QStringList notices;
        QCOMPARE(parseExperimentFile(whole_ + whole_, &notices).records.size(), records_.size());
        QVERIFY(notices.join(' ').contains("8 rows repeated"));
    }

    void namesADamagedCell() {
        const QByteArray seed = QByteArray::number(instanceSeed(1, experiment_.sizes.front(), 0));
        const std::vector<std::array<QByteArray, 3>> damages{
            {seed, "1.23E+09", "line 2: seed must be a whole number with all its digits"},
            {seed, "5", "line 2: seed must be " + seed},
            {"poly-d", "=1+1", "line 3: there is no solver"},
            {"poly-d", "\x1b[2J", "line 3: solver must be a short name, not \"?[2J\""},
            {"solved", "cancelled", "line 2: status must be"},
            {"lower_bound", "bound", "line 1: the column \"lower_bound\" is missing"},
            {",exact", "", "line 2: the row ends before its match"},
        };
        for (const auto& damage : damages) {
            const QString refusal =
                refusalOf([&] { parseExperimentFile(QByteArray(whole_).replace(damage[0], damage[1])); });
            QVERIFY2(refusal.contains(damage[2]), qPrintable(refusal));
        }
    }

    // Last, since it changes the experiment.
    void anotherKindIsCarriedAndResumes() {
        QVERIFY(whole_.contains(",experiment_seed,match\n"));
        experiment_.sizes = parseSizes("3x3x4");
        experiment_.settings = parseSettings("bfs");
        experiment_.conditions.kind = {Match::ByStack, Rule::Same, {3, 2, 3}, 2, 1};
        records_.clear();
        runExperiment(experiment_, {}, {[this](const RunRecord& record) { records_.push_back(record); }, {}});
        whole_ = toCsv(experiment_.conditions, records_);
        QVERIFY(whole_.endsWith(",stack,3 2 3,2,1,same\n"));
        QVERIFY(parseExperimentFile(whole_).experiment == experiment_);
        for (qsizetype size = 0; size <= whole_.size(); ++size) {
            put(whole_.first(size));
            QCOMPARE(resumed(), whole_);
        }
        experiment_.conditions.kind.rule = Rule::Free;
        QVERIFY(refusalOf([&] { resumed(); }).contains("rule same, not free"));
    }

private:
    void put(const QByteArray& bytes) const {
        QFile file(path_);
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(bytes);
    }

    /// The file, after the records that it lacks are appended.
    QByteArray resumed() {
        ExperimentLog log(path_, experiment_);
        for (const RunRecord& record : std::span(records_).subspan(log.earlierRecords().size())) {
            log.append(record);
        }
        return contentsOf(path_);
    }

    QTemporaryDir folder_;
    QString path_ = folder_.filePath("runs.csv");
    Experiment experiment_;
    std::vector<RunRecord> records_;
    QByteArray whole_;
};

QTEST_APPLESS_MAIN(ExperimentLogTest)
#include "experiment_log_test.moc"

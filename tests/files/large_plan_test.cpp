// Plans of many blocks: their seams, progress, and the limits.
#include "app/files/plans/plan_file.h"
#include "tests/files/reading.h"

#include <QBuffer>
#include <QStringEncoder>
#include <QTemporaryFile>
#include <QTest>

#include <algorithm>
#include <cstring>

using namespace poppush;

namespace {

Instance oneObject() {
    return makeInstance(1, Match::Exact, {{"é😀"}, {}}, {{"é😀"}, {}});
}

PlanFile read(QByteArray bytes, const ProgressSink& onProgress = {}) {
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    return readPlanFile(buffer, oneObject(), onProgress);
}

/// Gives `head`, and then `body` for ever.
class EndlessPipe : public QIODevice {
public:
    EndlessPipe(const QByteArray& head, const QByteArray& body)
        : body_(body.repeated(1000)), next_(head + body_) {
        open(ReadOnly | Unbuffered);
    }

    [[nodiscard]] bool isSequential() const override { return true; }
    [[nodiscard]] qint64 bytesGiven() const { return bytesGiven_; }

protected:
    qint64 readData(char* data, qint64 most) override {
        const qint64 count = std::min<qint64>(most, next_.size());
        std::memcpy(data, next_.constData(), count);
        next_ = count == next_.size() ? body_ : next_.sliced(count);
        bytesGiven_ += count;
        return count;
    }
    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }

private:
    QByteArray body_;
    QByteArray next_;
    qint64 bytesGiven_ = 0;
};

} // namespace

class LargePlanTest : public QObject {
    Q_OBJECT

private slots:
    void aBlockMayEndAnywhere() {
        const QString pair = "1 → 2 # move 1: é😀\r\r\n2 1\r\n";
        constexpr int pairs = 12000;
        for (int shift = 0; shift < pair.toUtf8().size(); ++shift) {
            const QString text = QString(shift, ' ') + pair.repeated(pairs) + "1 2 # move 1: x\x1A";
            for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16BE}) {
                const PlanFile file = read(QStringEncoder(encoding)(text));
                QVERIFY(file.misnamed);
                QVERIFY2(file.misnamed->reason.starts_with(R"(move 24001, on line 24001, names "x",)"),
                         file.misnamed->reason.c_str());
                QCOMPARE(file.notices, QStringList());
            }
        }
    }

    void aLateCodePageIsToldOnceWithItsLine() {
        const PlanFile file =
            read(QByteArray("1 2\n").repeated(100000) + QByteArray("# Caf\xE9\n").repeated(100000));
        QCOMPARE(file.notices.size(), 1);
        QVERIFY2(file.notices.front().contains("on line 100001 "), qPrintable(file.notices.front()));
    }

    void reportsProgressAndCanBeCancelled() {
        struct Cancelled {};
        for (const QByteArray& bytes :
             {QByteArray("1 -> 2\n").repeated(300000), "to,from\n" + QByteArray("2,1\n").repeated(600000),
              '[' + QByteArray("[1, 2], ").repeated(300000) + "[1, 2]]"}) {
            std::vector<double> shares;
            read(bytes, [&](double share) { shares.push_back(share); });
            QVERIFY(std::ranges::is_sorted(shares) && shares.front() >= 0 && shares.back() == 1);
            QVERIFY(std::ranges::adjacent_find(shares, [](double a, double b) { return b - a > 0.3; }) ==
                    shares.end());
            QVERIFY_THROWS_EXCEPTION(Cancelled, read(bytes, [](double share) {
                                         if (share > 0.5) {
                                             throw Cancelled();
                                         }
                                     }));
        }
    }

    void anEndlessInputIsRefusedAtTheFirstLimit() {
        struct Case {
            QByteArray head;
            QByteArray body;
            QString cause;
            qint64 mostMebibytes;
        };
        for (const auto& [head, body, cause, mostMebibytes] :
             {Case{"", "1 2\n", "line 12000001: the plan is past the limit of 12000000 moves", 47},
              Case{"", "# a comment\n", "the lines without a move are past the limit of 20 MiB", 21},
              Case{"to,from\n", ",,,,,,,\n", "the lines without a move are past the limit of 20 MiB", 21},
              Case{"1 2\n", "x", "line 2: the line is past the limit of 20 MiB", 21},
              Case{"", "words\n", "line 2: expected a move", 21},
              Case{"[", "[1, 2], ", "a plan in JSON is past the limit of 256 MiB", 257}}) {
            EndlessPipe pipe(head, body);
            const QString refusal = refusalOf([&pipe] { readPlanFile(pipe, oneObject()); });
            QVERIFY2(refusal.contains(cause), qPrintable(refusal));
            QVERIFY(pipe.bytesGiven() <= mostMebibytes * mebibyte);
        }
    }

    void aFilePastTheLimitIsNotRead() {
        QTemporaryFile file;
        QVERIFY(file.open() && file.resize(maxPlanFileBytes + 1));
        QCOMPARE(refusalOf([&] { readPlanFile(file.fileName(), oneObject()); }),
                 "the file is past the limit of 1024 MiB");
    }

    void theLimitHoldsTheLongestConstruction() { QVERIFY(maxPlanMoves >= maxObjects * (2 * maxDepth + 3)); }
};

QTEST_APPLESS_MAIN(LargePlanTest)
#include "large_plan_test.moc"

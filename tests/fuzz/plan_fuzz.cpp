#include "app/files/plans/plan_file.h"
#include "app/files/plans/plan_json.h"
#include "tests/fuzz/fuzz_target.h"

#include <QBuffer>

using namespace poppush;

int fuzzReader(const char* data, std::size_t size) {
    static const Instance instance =
        makeInstance(2, Match::Exact, {{"a"}, {"b", "c"}, {}}, {{}, {"c", "a"}, {"b"}});
    QByteArray bytes(data, static_cast<qsizetype>(size));
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    if (const auto file = unlessRefused([&] { return readPlanFile(buffer, instance); })) {
        abortUnless(parsePlanFile(QByteArray::fromStdString(movesToJson(file->plan))) == file->plan);
        const Replay outcome = replayPlanFile(instance, *file);
        abortUnless(outcome.reachesGoal == outcome.problem.empty());
        abortUnless(!file->misnamed || outcome.legalMoves == file->misnamed->index);
    }
    return 0;
}

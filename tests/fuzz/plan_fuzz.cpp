#include "app/files/plans/plan_file.h"
#include "app/files/plans/plan_json.h"
#include "tests/fuzz/fuzz_target.h"

using namespace poppush;

int fuzzReader(const char* data, std::size_t size) {
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    QStringList notices;
    if (const auto plan = unlessRefused([&] { return parsePlanFile(bytes, &notices); })) {
        abortUnless(parsePlanFile(QByteArray::fromStdString(movesToJson(*plan))) == plan);
        static const Instance instance =
            makeInstance(2, Match::Exact, {{"a"}, {"b", "c"}, {}}, {{}, {"c", "a"}, {"b"}});
        const Replay outcome = replay(instance, *plan);
        abortUnless(outcome.reachesGoal == outcome.problem.empty());
    }
    return 0;
}

#include "app/files/plans/plan_file.h"
#include "app/files/plans/plan_json.h"
#include "tests/fuzz/fuzz_target.h"

using namespace poppush;

int fuzzReader(const char* data, std::size_t size) {
    static const std::vector<Instance> instances{
        makeInstance(2, Match::Exact, {{"a"}, {"b", "c"}, {}}, {{}, {"c", "a"}, {"b"}}),
        makeInstance(3, Match::Anywhere, {{"A", "AB"}, {"é x", "A"}, {}}, {{"A", "A"}, {"AB", "é x"}, {}}),
        instanceFrom({.depths = {3},
                      .start = {{"2", "1"}, {}, {}},
                      .goal = {{}, {}, {"2", "1"}},
                      .rule = Rule::Smaller}),
        instanceFrom({.depths = {3, 2, 2}, .match = Match::Retrieve, .start = {{"1", "3"}, {"2", "4"}, {}}})};
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    for (const Instance& instance : instances) {
        const auto file = unlessRefused([&] { return readPlanBytes(bytes, instance); });
        if (!file) {
            continue;
        }
        abortUnless(parsePlanFile(QByteArray::fromStdString(movesToJson(file->plan))) == file->plan);
        const Replay outcome = replayPlanFile(instance, *file);
        abortUnless(outcome.reachesGoal == outcome.problem.empty());
        abortUnless(!file->misnamed || (outcome.legalMoves == file->misnamed->index &&
                                        file->misnamed->index < std::ssize(file->plan)));
    }
    return 0;
}

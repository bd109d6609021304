#include "app/files/plans/plan_file.h"

#include "app/files/plans/plan_collector.h"
#include "app/files/plans/plan_json.h"
#include "app/files/plans/plan_text.h"
#include "app/files/text/line_stream.h"

#include <QBuffer>

namespace poppush {
namespace {

Plan readJsonPlan(LineStream& lines, const ProgressSink& onProgress) {
    const bool isBareList = lines.firstCharacter() == '[';
    std::optional<QByteArray> text = lines.wholeText(maxJsonPlanBytes);
    if (!text) {
        throw InputError("a plan in JSON is past the limit of " +
                         std::to_string(maxJsonPlanBytes / mebibyte) + " MiB");
    }
    JsonReader reader(std::move(*text));
    reader.setProgressCallback(onProgress);
    std::optional<Plan> plan;
    if (isBareList) {
        plan = readJsonMoves(reader);
    } else {
        reader.readObject("a plan", [&](const std::string& key) {
            if (sameWord(key, "moves")) {
                plan = readJsonMoves(reader);
            } else {
                reader.skipValue();
            }
        });
    }
    reader.requireEnd();
    if (!plan) {
        throw InputError("the key \"moves\" is missing");
    }
    return std::move(*plan);
}

PlanFile readAnyPlan(QIODevice& device, const Instance* instance, const ProgressSink& onProgress) {
    PlanFile file;
    double readingShare = 0; // Until the first block has told the form.
    LineStream lines(device, {.bytes = maxPlanFileBytes, .lineBytes = maxPlanRemarkBytes}, &file.notices,
                     [&](double share) { reportShare(onProgress, readingShare * share); });
    if (const char first = lines.firstCharacter(); first == '{' || first == '[') {
        readingShare = 0.25;
        file.plan = readJsonPlan(lines, partOf(onProgress, readingShare, 1));
    } else {
        readingShare = 1;
        PlanCollector collector(file, instance);
        readPlanLines(lines, collector);
    }
    reportShare(onProgress, 1);
    return file;
}

} // namespace

PlanFile readPlanFile(const QString& path, const Instance& instance, const ProgressSink& onProgress) {
    QFile file(path);
    openForReading(file);
    return readAnyPlan(file, &instance, onProgress);
}

PlanFile readPlanFile(QIODevice& device, const Instance& instance, const ProgressSink& onProgress) {
    return readAnyPlan(device, &instance, onProgress);
}

Replay replayPlanFile(const Instance& instance, const PlanFile& file) {
    if (!file.misnamed) {
        return replay(instance, file.plan);
    }
    Replay outcome = replay(instance, {file.plan.begin(), file.plan.begin() + file.misnamed->index});
    outcome.reachesGoal = false;
    outcome.problem = file.misnamed->reason;
    return outcome;
}

Plan parsePlanFile(const QByteArray& bytes, QStringList* notices) {
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    PlanFile file = readAnyPlan(buffer, nullptr, {});
    if (notices != nullptr) {
        *notices += file.notices;
    }
    return std::move(file.plan);
}

} // namespace poppush

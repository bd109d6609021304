#include "app/pages/experiments/experiment_store.h"

#include "app/files/instances/kind_words.h"
#include "app/files/text/text_input.h"
#include "app/widgets/option_fields.h"
#include "app/widgets/preferences.h"
#include "core/experiments/experiment_names.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

#include <algorithm>
#include <set>

namespace poppush {
namespace {

constexpr const char* lastPathKey = "experiments/last";

/// A path itself makes a bad key, since slashes part groups.
QString groupOf(const QString& path) {
    return "experiments/" + QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha1).toHex();
}

template <class Entry, class Name>
QString listed(const std::vector<Entry>& entries, Name idOf) {
    QStringList ids;
    for (const Entry& entry : entries) {
        ids << QString::fromStdString(idOf(entry));
    }
    return ids.join(' ');
}

void storeKind(QSettings& settings, const RandomKind& kind) {
    settings.setValue("match", textOf(matchId(kind.match)));
    settings.setValue("rule", textOf(ruleId(kind.rule)));
    settings.setValue("depths", textOf(joinedNumbers(kind.depths, " ")));
    settings.setValue("copies", kind.copies);
    settings.setValue("freeObjects", kind.freeObjects);
}

RandomKind storedKind(const QSettings& settings) {
    const Match ofFirstRelease = settings.value("byStack").toBool() ? Match::ByStack : Match::Exact;
    const QString depths = settings.value("depths").toString();
    return {matchNamed(settings.value("match").toString().toStdString()).value_or(ofFirstRelease),
            ruleNamed(settings.value("rule").toString().toStdString()).value_or(Rule::Free),
            depths.isEmpty() ? std::vector<int>() : parseDepths(depths, "the depth"),
            settings.value("copies").toInt(), settings.value("freeObjects").toInt()};
}

/// Throws InputError.
RememberedExperiment rememberedOnFiles(const QSettings& settings) {
    Experiment experiment = withFiles({}, {});
    experiment.settings = parseSettings(settings.value("solvers").toString().toStdString());
    experiment.conditions.timeLimitSeconds = settings.value("seconds").toDouble();
    experiment.conditions.memoryLimitMegabytes = settings.value("megabytes").toInt();
    experiment.conditions.threads = settings.value("threads").toInt();
    validate(optionsFor(experiment.conditions, settingOf({})));
    const QStringList folder = settings.value("folder").toStringList();
    return {experiment,
            isChosenMemoryLimit(settings, "megabytes"),
            {folder.value(0), folder.value(1), folder.value(2), folder.value(3)}};
}

} // namespace

QString defaultExperimentPath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
           "/experiments/experiment.csv";
}

QString unusedExperimentPath(const QString& path) {
    // A longer number is more likely a year or a date.
    static const QRegularExpression counter("-\\d{1,3}$");
    const QFileInfo file(path);
    const QString stem = file.completeBaseName().remove(counter);
    QString unused = path;
    for (int number = 2; QFileInfo::exists(unused); ++number) {
        unused = file.dir().filePath(stem + '-' + QString::number(number) + ".csv");
    }
    return unused;
}

void rememberExperiment(const QString& path, const RememberedExperiment& remembered) {
    const Experiment& experiment = remembered.experiment;
    QSettings settings = userSettings();
    settings.setValue(lastPathKey, path);
    settings.beginGroup(groupOf(path));
    settings.setValue("sizes", listed(experiment.sizes, sizeId));
    settings.setValue("solvers", listed(experiment.settings, settingId));
    settings.setValue("instances", experiment.instances);
    const ExperimentConditions& conditions = experiment.conditions;
    settings.setValue("seed", QString::number(conditions.seed));
    storeKind(settings, conditions.kind);
    settings.setValue("seconds", conditions.timeLimitSeconds);
    storeMemoryLimit(settings, "megabytes", conditions.memoryLimitMegabytes, remembered.isMemoryChosen);
    settings.setValue("threads", conditions.threads);
    settings.setValue("isOnFiles", conditions.isOnFiles);
    const FolderChoice& folder = remembered.folder;
    settings.setValue("folder", QStringList{folder.path, folder.depths, folder.match, folder.rule});
}

QString lastExperimentPath() {
    return userSettings().value(lastPathKey).toString();
}

std::optional<RememberedExperiment> rememberedExperiment(const QString& path) {
    QSettings settings = userSettings();
    settings.beginGroup(groupOf(path));
    try {
        if (settings.value("isOnFiles").toBool()) {
            return rememberedOnFiles(settings);
        }
        const Experiment experiment{parseSizes(settings.value("sizes").toString().toStdString()),
                                    parseSettings(settings.value("solvers").toString().toStdString()),
                                    settings.value("instances").toInt(),
                                    {settings.value("seed").toULongLong(), storedKind(settings),
                                     settings.value("seconds").toDouble(),
                                     settings.value("megabytes").toInt(), settings.value("threads").toInt()}};
        validate(experiment);
        return RememberedExperiment{experiment, isChosenMemoryLimit(settings, "megabytes")};
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void RunExtent::add(const ExperimentRun& run) {
    sizes_.insert(run.size);
    if (!run.file.name.empty()) {
        files_.insert(run.file);
    }
    settings_.insert(run.setting);
    instances_ = std::max(instances_, run.instance + 1);
}

bool RunExtent::isContinuedBy(const Experiment& experiment, const ExperimentConditions& conditions) const {
    const std::set sizes(experiment.sizes.begin(), experiment.sizes.end());
    const std::set settings(experiment.settings.begin(), experiment.settings.end());
    std::set<ExperimentFile> files;
    for (const FileInstance& entry : experiment.files) {
        files.insert(entry.file);
    }
    return instances_ == 0 || (std::ranges::includes(files, files_) && experiment.conditions == conditions &&
                               instances_ <= experiment.instances && std::ranges::includes(sizes, sizes_) &&
                               std::ranges::includes(settings, settings_));
}

} // namespace poppush

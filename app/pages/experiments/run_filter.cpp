#include "app/pages/experiments/run_filter.h"

#include "app/pages/experiments/experiment_words.h"

#include <utility>

namespace poppush {
namespace {

/// Keyboards have no ×.
QString asTyped(const QString& text) {
    return text.toLower().replace(u'×', u'x');
}

} // namespace

RunFilter::RunFilter(const QString& text)
    : words_(asTyped(text).left(longestText).simplified().split(' ', Qt::SkipEmptyParts)) {}

template <class Key, class Text>
RunFilter::Words RunFilter::wordsIn(std::map<Key, Words>& known, const Key& key, Text text) const {
    const auto [entry, isNew] = known.try_emplace(key);
    if (isNew) {
        const QString shown = asTyped(text());
        for (qsizetype word = 0; word < words_.size(); ++word) {
            entry->second[word] = shown.contains(words_[word]);
        }
    }
    return entry->second;
}

RunFilter::Words RunFilter::wordsIn(ExperimentSize size, const ExperimentSetting& setting) const {
    return wordsIn(inSizes_, size, [size] { return ExperimentWords::size(size); }) |
           wordsIn(inSettings_, setting, [&setting] { return ExperimentWords::setting(setting); });
}

bool RunFilter::accepts(ExperimentSize size, const ExperimentSetting& setting) const {
    return isEmpty() || std::cmp_equal(wordsIn(size, setting).count(), words_.size());
}

bool RunFilter::accepts(const RunRecord& record) const {
    if (isEmpty()) {
        return true;
    }
    const Words inOutcome = wordsIn(
        inOutcomes_, std::pair(record.status, record.isSkipped ? 1 : record.length - record.lowerBound),
        [&record] { return ExperimentWords::outcome(record); });
    const std::string& file = record.run.file.name;
    const Words inFile =
        file.empty() ? Words() : wordsIn(inFiles_, file, [&file] { return QString::fromStdString(file); });
    return std::cmp_equal((wordsIn(record.run.size, record.run.setting) | inOutcome | inFile).count(),
                          words_.size());
}

std::vector<int> RunFilter::pick(std::span<const RunRecord> records, std::size_t first) const {
    std::vector<int> picked;
    for (std::size_t index = first; index < records.size(); ++index) {
        if (accepts(records[index])) {
            picked.push_back(static_cast<int>(index));
        }
    }
    return picked;
}

} // namespace poppush

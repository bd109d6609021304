// Picks rows by the words typed. Each word must occur in a row's size, file, solver or verdict, in any case.
#pragma once

#include "core/experiments/experiment.h"

#include <QStringList>

#include <bitset>
#include <map>

namespace poppush {

/// Rows repeat a few texts, so it remembers which words each text has. Give each thread a copy.
class RunFilter {
public:
    static constexpr int longestText = 100;

    explicit RunFilter(const QString& text = {});

    [[nodiscard]] bool isEmpty() const { return words_.isEmpty(); }
    [[nodiscard]] bool accepts(ExperimentSize size, const ExperimentSetting& setting) const;
    [[nodiscard]] bool accepts(const RunRecord& record) const;
    /// The indices of those accepted, from `first` on.
    [[nodiscard]] std::vector<int> pick(std::span<const RunRecord> records, std::size_t first = 0) const;

private:
    using Words = std::bitset<longestText / 2>;

    template <class Key, class Text>
    Words wordsIn(std::map<Key, Words>& known, const Key& key, Text text) const;
    [[nodiscard]] Words wordsIn(ExperimentSize size, const ExperimentSetting& setting) const;

    QStringList words_;
    mutable std::map<ExperimentSize, Words> inSizes_;
    mutable std::map<std::string, Words> inFiles_;
    mutable std::map<ExperimentSetting, Words> inSettings_;
    mutable std::map<std::pair<Status, int>, Words> inOutcomes_; ///< By the moves over the lower bound.
};

} // namespace poppush

// Solver settings to tick, with a field for typing one that is not listed.
#pragma once

#include "core/experiments/experiment.h"
#include "core/model/rules.h"

#include <QWidget>

#include <optional>

class QLineEdit;
class QListWidget;

namespace poppush {

class SettingList : public QWidget {
    Q_OBJECT

public:
    explicit SettingList(QWidget* parent = nullptr);

    /// Ticks these, and lists the usual ones after them.
    void setSettings(const std::vector<ExperimentSetting>& ticked);
    /// Greys out, with the reason, those that cannot take such an instance. Their ticks return with them.
    void offerFor(const Instance& sample);
    /// For instances of mixed kinds.
    void offerAll();
    /// One that is listed.
    void tick(const ExperimentSetting& setting);
    /// With any that are still in the field. Throws InputError.
    [[nodiscard]] std::vector<ExperimentSetting> settings() const;

signals:
    void changed();

private:
    [[nodiscard]] std::vector<ExperimentSetting> tickedRows() const;
    void followPrograms();
    void addTyped();
    void showOffer();
    [[nodiscard]] std::string whyNot(const ExperimentSetting& setting) const;

    QListWidget* list_;
    QLineEdit* typed_;
    std::vector<ExperimentSetting> listed_;
    std::optional<Rules> rules_;
};

} // namespace poppush

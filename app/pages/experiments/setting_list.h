// Solver settings to tick, with a field for typing one that is not listed.
#pragma once

#include "core/experiments/experiment.h"

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace poppush {

class SettingList : public QWidget {
    Q_OBJECT

public:
    explicit SettingList(QWidget* parent = nullptr);

    /// Ticks these, and lists the usual ones after them.
    void setSettings(const std::vector<ExperimentSetting>& ticked);
    /// With any that are still in the field. Throws InputError.
    [[nodiscard]] std::vector<ExperimentSetting> settings() const;

signals:
    void changed();

private:
    void addTyped();

    QListWidget* list_;
    QLineEdit* typed_;
    std::vector<ExperimentSetting> listed_;
};

} // namespace poppush

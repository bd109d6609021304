// The settings to tick, the limits that they share, and the Compare button.
#pragma once

#include "app/widgets/card.h"
#include "core/model/rules.h"

#include <poppush/solve.h>

class QCheckBox;
class QDoubleSpinBox;
class QPushButton;
class QScrollArea;
class QSpinBox;

namespace poppush {

class Document;

class SettingsPanel : public Card {
    Q_OBJECT

public:
    explicit SettingsPanel(const Instance& instance, QWidget* parent = nullptr);

    /// Greys out what does not apply. Its ticks come back with an instance that it applies to.
    void setInstance(const Instance& instance);

    /// In the list's order, with the shared limits.
    [[nodiscard]] std::vector<SolveOptions> ticked() const;
    /// Ticks just these, adding any that the list lacks, and takes the limits of the first. Only the user
    /// raises the memory limit past its default.
    void setTicked(const std::vector<SolveOptions>& settings);
    /// Turns Compare into Stop All, and back.
    void setRunning(bool isRunning);

    /// Shows the dialog, and ticks a program that is added there.
    void askForPrograms(const Document& document);

signals:
    void buttonClicked();
    void fileWanted();
    void programsWanted();

private:
    struct Choice {
        SolveOptions setting;
        QCheckBox* box;
    };

    void addList();
    void addLimits();
    QPushButton* addButton(const QString& text, const char* name);
    /// Adds it if it is new.
    QCheckBox* boxFor(const SolveOptions& setting);
    void askForSetting();
    void tickAndShow(const SolveOptions& setting);
    void followPrograms();
    void tickWanted();
    void followTicks();
    /// After a change by the user. What a file or an experiment ticks is not kept.
    void keepChoice();

    Rules rules_;
    std::vector<SolveOptions> wanted_; ///< As last ticked, whether or not they apply.
    std::vector<Choice> choices_;
    QLabel* count_;
    QScrollArea* list_;
    QDoubleSpinBox* seconds_;
    QSpinBox* megabytes_;
    QPushButton* another_ = nullptr;
    QPushButton* button_ = nullptr;
};

} // namespace poppush

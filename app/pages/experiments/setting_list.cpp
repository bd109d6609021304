#include "app/pages/experiments/setting_list.h"

#include "app/pages/experiments/experiment_words.h"
#include "app/widgets/card.h"
#include "app/widgets/own_programs.h"
#include "core/experiments/experiment_names.h"
#include "core/experiments/paper_results.h"

#include <QLineEdit>
#include <QListWidget>
#include <QSignalBlocker>

#include <algorithm>

namespace poppush {
namespace {

void addMissing(std::vector<ExperimentSetting>& settings, std::span<const ExperimentSetting> more) {
    for (const ExperimentSetting& setting : more) {
        if (std::ranges::find(settings, setting) == settings.end()) {
            settings.push_back(setting);
        }
    }
}

} // namespace

SettingList::SettingList(QWidget* parent) : QWidget(parent), list_(new QListWidget), typed_(new QLineEdit) {
    list_->setObjectName("experimentSolvers");
    list_->setAccessibleName(tr("Solver settings"));
    list_->setFrameShape(QFrame::NoFrame);
    list_->setWrapping(true);
    list_->setFlow(QListView::LeftToRight);
    list_->setResizeMode(QListView::Adjust);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSelectionMode(QAbstractItemView::NoSelection);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    list_->setMinimumHeight(44);
    typed_->setObjectName("experimentMoreSolvers");
    typed_->setAccessibleName(tr("Another solver setting"));
    typed_->setPlaceholderText(tr("Add another, like astar:deadlock:1.5"));
    typed_->setToolTip(tr("Solver, heuristic and weight, parted by colons. Return adds it to the list."));
    typed_->setTextMargins(3, 1, 0, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(list_);
    column->addWidget(typed_);
    setFocusProxy(list_);

    connect(list_, &QListWidget::itemChanged, this, &SettingList::changed);
    connect(&ownPrograms(), &OwnPrograms::changed, this, &SettingList::followPrograms);
    connect(typed_, &QLineEdit::textEdited, this, &SettingList::changed);
    connect(typed_, &QLineEdit::returnPressed, this, &SettingList::addTyped);
}

void SettingList::setSettings(const std::vector<ExperimentSetting>& ticked) {
    listed_ = ticked;
    for (const SolveOptions& program : ownPrograms().settings()) {
        addMissing(listed_, std::array{settingOf(program)});
    }
    addMissing(listed_, std::array{settingOf({})});
    addMissing(listed_, paperSettings());
    for (const SolverInfo& solver : solvers()) {
        addMissing(listed_, std::array{parseSetting(solver.id)});
    }
    list_->clear();
    typed_->clear();
    for (const ExperimentSetting& setting : listed_) {
        auto* item = new QListWidgetItem(ExperimentWords::setting(setting));
        item->setSizeHint({141, 21});
        item->setCheckState(list_->count() < std::ssize(ticked) ? Qt::Checked : Qt::Unchecked);
        list_->addItem(item);
    }
    showOffer();
}

void SettingList::offerFor(const Instance& sample) {
    rules_.emplace(sample);
    showOffer();
}

void SettingList::offerAll() {
    rules_.reset();
    showOffer();
}

void SettingList::tick(const ExperimentSetting& setting) {
    if (QListWidgetItem* item =
            list_->item(static_cast<int>(std::ranges::find(listed_, setting) - listed_.begin()))) {
        item->setCheckState(Qt::Checked);
        list_->scrollToItem(item);
    }
}

void SettingList::followPrograms() {
    const QString typed = typed_->text();
    setSettings(tickedRows());
    typed_->setText(typed);
    emit changed();
}

std::string SettingList::whyNot(const ExperimentSetting& setting) const {
    return rules_ ? whyInapplicable(setting, *rules_) : "";
}

void SettingList::showOffer() {
    constexpr int tickRole = Qt::UserRole;
    const QSignalBlocker blocker(list_);
    for (int row = 0; row < list_->count(); ++row) {
        QListWidgetItem* item = list_->item(row);
        const std::string cause = whyNot(listed_[row]);
        if (cause.empty() != item->flags().testFlag(Qt::ItemIsEnabled)) {
            const QVariant keptTick = item->data(tickRole);
            item->setData(tickRole, item->data(Qt::CheckStateRole));
            item->setCheckState(cause.empty() ? static_cast<Qt::CheckState>(keptTick.toInt())
                                              : Qt::Unchecked);
            item->setFlags(item->flags() ^ Qt::ItemIsEnabled);
        }
        item->setToolTip(plainToolTip(QString::fromStdString(
            cause.empty() ? settingId(listed_[row]) + " – " + guarantee(optionsFor(listed_[row])) : cause)));
    }
}

std::vector<ExperimentSetting> SettingList::tickedRows() const {
    std::vector<ExperimentSetting> ticked;
    for (int row = 0; row < list_->count(); ++row) {
        if (list_->item(row)->checkState() == Qt::Checked) {
            ticked.push_back(listed_[row]);
        }
    }
    return ticked;
}

std::vector<ExperimentSetting> SettingList::settings() const {
    std::vector<ExperimentSetting> ticked = tickedRows();
    if (!typed_->text().trimmed().isEmpty()) {
        addMissing(ticked, parseSettings(typed_->text().toStdString()));
    }
    return ticked;
}

void SettingList::addTyped() {
    try {
        const std::vector<ExperimentSetting> ticked = settings();
        if (std::ranges::all_of(
                ticked, [this](const ExperimentSetting& setting) { return whyNot(setting).empty(); })) {
            setSettings(ticked);
            return;
        }
    } catch (const InputError&) {
        // The page already shows the cause.
    }
    typed_->selectAll();
}

} // namespace poppush

#include "app/pages/experiments/folder_field.h"

#include "app/files/instances/kind_words.h"
#include "app/files/text/text_input.h"
#include "app/pages/experiments/experiment_words.h"
#include "app/render/quantities.h"
#include "app/session/gauged_work.h"
#include "app/widgets/card.h"
#include "app/widgets/programs_dialog.h"
#include "core/model/kinds.h"

#include <QComboBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace poppush {
namespace {

/// Throws InputError.
KindOverrides overridesOf(const FolderChoice& choice) {
    return {choice.depths.isEmpty() ? std::vector<int>() : parseDepths(choice.depths, "the depth"),
            matchNamed(choice.match.toStdString()), ruleNamed(choice.rule.toStdString())};
}

} // namespace

FolderField::FolderField(QWidget* parent)
    : QWidget(parent), name_(new ElidedLabel(TextRole::Value)), depths_(new QLineEdit), match_(new QComboBox),
      rule_(new QComboBox), report_(new ProgramReport) {
    auto* choose = new QPushButton(tr("Choose…"));
    choose->setObjectName("chooseFolder");
    choose->setToolTip(tr("Or drop a folder on this page. Its subfolders count too."));
    name_->setObjectName("folderName");
    report_->setObjectName("folderReport");
    report_->setAccessibleName(tr("How the folder was read"));
    report_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    report_->setMinimumHeight(2 * report_->fontMetrics().lineSpacing() + 10);
    depths_->setPlaceholderText(tr("As read"));
    match_->addItem(tr("As read"));
    rule_->addItem(tr("As read"));
    for (const auto& traits : allMatches) {
        match_->addItem(ExperimentWords::match(traits.match), textOf(traits.id));
    }
    for (const auto& traits : allRules) {
        rule_->addItem(ExperimentWords::rule(traits.rule), textOf(traits.id));
    }

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    auto* heading = new QHBoxLayout;
    heading->addWidget(name_, 1);
    heading->addWidget(choose);
    grid->addLayout(heading, 0, 0, 1, 4);
    grid->addWidget(report_, 1, 0, 1, 4);
    const auto addField = [grid](const QString& text, const char* name, QWidget* field, int row, int place,
                                 int span) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        field->setObjectName(name);
        field->setAccessibleName(text);
        field->setToolTip(tr("For every file, in place of what it says or what was guessed"));
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        grid->addWidget(label, row, place);
        grid->addWidget(field, row, place + 1, 1, span);
    };
    addField(tr("Depth"), "folderDepth", depths_, 2, 0, 1);
    addField(tr("Match"), "folderMatch", match_, 2, 2, 1);
    addField(tr("Rule"), "folderRule", rule_, 3, 0, 3);
    grid->setColumnStretch(1, 2);
    grid->setColumnStretch(3, 3);

    connect(choose, &QPushButton::clicked, this, &FolderField::askForFolder);
    connect(depths_, &QLineEdit::textEdited, this, &FolderField::read);
    connect(match_, &QComboBox::activated, this, &FolderField::read);
    connect(rule_, &QComboBox::activated, this, &FolderField::read);
    read();
}

FolderChoice FolderField::choice() const {
    return {path_, depths_->text().trimmed(), match_->currentData().toString(),
            rule_->currentData().toString()};
}

void FolderField::setChoice(const FolderChoice& choice) {
    path_ = choice.path;
    depths_->setText(choice.depths);
    match_->setCurrentIndex(std::max(0, match_->findData(choice.match)));
    rule_->setCurrentIndex(std::max(0, rule_->findData(choice.rule)));
    read();
}

void FolderField::askForFolder() {
    if (const QString path =
            QFileDialog::getExistingDirectory(this, tr("Choose a Folder of Instances"), path_);
        !path.isEmpty()) {
        path_ = path;
        read();
    }
}

void FolderField::read() {
    name_->setText(path_.isEmpty() ? tr("No folder yet") : QDir(path_).dirName().simplified());
    setPlainToolTip(name_, QDir::toNativeSeparators(path_));
    if (path_.isEmpty()) {
        reading_.abandon();
        report_->setPlainText(
            tr("Its files may be in any form that PopPush opens, and of any kinds and sizes."));
        showLack(tr("choose the folder of instances, or drop it here"));
        return;
    }
    report_->setPlainText(tr("Reading…"));
    const auto work = [asked = choice()](const ProgressSink& onProgress) {
        return std::make_shared<const InstanceFolder>(
            readInstanceFolder(asked.path, overridesOf(asked), onProgress));
    };
    startGauged(
        reading_, Effort::Great, work,
        [this](double share) { report_->setPlainText(tr("Reading… %1%").arg(qRound(share * 100))); },
        std::bind_front(&FolderField::take, this),
        [this](const QString& reason) {
            report_->clear();
            showLack(reason);
        });
    showLack(tr("the folder is still being read"));
}

void FolderField::take(std::shared_ptr<const InstanceFolder> folder) {
    constexpr qsizetype mostLines = 1000;
    QString count = tr("Instances: %1.").arg(Quantities::number(std::ssize(folder->instances)));
    if (!folder->leftOut.isEmpty()) {
        count += tr(" Files left out: %1.").arg(Quantities::number(folder->leftOut.size()));
    }
    report_->setPlainText(
        (QStringList{count} + folder->leftOut.mid(0, mostLines) + folder->notices.mid(0, mostLines))
            .join('\n'));
    if (folder->instances.empty()) {
        showLack(tr("no file in the folder can be read as an instance"));
        return;
    }
    folder_ = std::move(folder);
    emit changed();
}

void FolderField::showLack(const QString& lack) {
    folder_.reset();
    lack_ = lack;
    emit changed();
}

} // namespace poppush

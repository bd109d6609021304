#include "app/pages/compare/plan_intake.h"

#include "app/pages/compare/comparison.h"
#include "app/pages/compare/plan_preview.h"
#include "app/session/document.h"

#include <QMessageBox>

namespace poppush {

PlanIntake::PlanIntake(const Document& document, Comparison& comparison, QWidget* page)
    : document_(document), comparison_(comparison), page_(page) {
    connect(&comparison, &Comparison::fileRefused, this,
            [this](const QString& name, const QString& reason) { refusedFiles_[reason] << name; });
    connect(&comparison, &Comparison::previewWanted, this,
            [this](const PlanSource& source) { unsure_ << source; });
    connect(&comparison, &Comparison::entriesChanged, this, &PlanIntake::settle, Qt::QueuedConnection);
}

void PlanIntake::add(const std::vector<PlanSource>& sources) {
    for (const PlanSource& source : sources) {
        comparison_.addFile(source);
    }
    settle();
}

void PlanIntake::settle() {
    if (std::exchange(isAsking_, true)) {
        return;
    }
    while (!unsure_.isEmpty() && !comparison_.isReading()) {
        PlanPreview preview(unsure_.takeFirst(), document_.instance(), tr("Add Plan"), page_);
        if (preview.exec() == QDialog::Accepted) {
            comparison_.addFile(preview.source());
        }
    }
    isAsking_ = false;
    showRefusals();
}

void PlanIntake::showRefusals() {
    if (refusedFiles_.isEmpty() || comparison_.isReading()) {
        return;
    }
    constexpr int mostNamed = 6;
    QStringList paragraphs;
    qsizetype count = 0;
    const QMap<QString, QStringList> refused = std::exchange(refusedFiles_, {});
    for (auto entry = refused.begin(); entry != refused.end(); ++entry) {
        const QString names = entry->mid(0, mostNamed).join(", ");
        paragraphs << tr("%1:\n%2").arg(
            entry->size() > mostNamed
                ? tr("%1 and %2 more").arg(names, QString::number(entry->size() - mostNamed))
                : names,
            entry.key());
        count += entry->size();
    }
    QMessageBox box(page_);
    box.setWindowTitle(tr("Add Plans"));
    box.setIcon(QMessageBox::Warning);
    box.setTextFormat(Qt::PlainText);
    box.setText(
        count == 1
            ? tr("Could not add %1.\n\n%2").arg(refused.first().first(), refused.firstKey())
            : tr("Could not add %1 files.\n\n%2").arg(count).arg(paragraphs.mid(0, mostNamed).join("\n\n")));
    if (paragraphs.size() > mostNamed) {
        box.setDetailedText(paragraphs.join("\n\n"));
    }
    box.exec();
}

} // namespace poppush

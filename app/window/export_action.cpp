#include "app/window/export_action.h"

#include "app/compare/compare_page.h"
#include "app/editor/analysis.h"
#include "app/export/export_dialog.h"
#include "app/playback/stage.h"
#include "app/window/notice_bar.h"
#include "app/window/page_tabs.h"
#include "app/window/solve_page.h"

namespace poppush {
namespace {

ExportSource exportSourceOf(Page& page, const Document& document, const Analysis& analysis) {
    ExportSource source;
    source.title = document.contents().title.simplified();
    if (source.title.isEmpty()) {
        source.title = untitledExport(document.path());
    }
    if (auto* compare = qobject_cast<ComparePage*>(&page);
        compare != nullptr && compare->plans().reference() >= 0) {
        source.comparison = compare->plans().snapshot();
        source.plan = source.comparison->lanes[compare->plans().reference()];
    } else if (const auto* stage = page.findChild<Stage*>();
               stage != nullptr && stage->timeline()->instance() == document.instance()) {
        const Timeline& timeline = *stage->timeline();
        source.plan.timeline = stage->timeline();
        source.plan.reachesGoal = isGoal(timeline.instance(), timeline.arrangementAfter(timeline.length()));
        source.look = stage->look();
    } else {
        source.plan.timeline = std::make_shared<Timeline>(document.instance());
    }
    source.lowerBound = std::max(analysis.lowerBound(), lowerBound(document.instance()));
    return source;
}

} // namespace

ExportAction::ExportAction(Document& document, PageTabs& pages, QWidget* window)
    : QAction(tr("E&xport…"), window), document_(document), pages_(pages),
      confirmation_(new NoticeBar(&pages, NoticeBar::Tone::Confirmation)) {
    setObjectName("export");
    setIconText(tr("Export…"));
    setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_E);
    connect(this, &QAction::triggered, this, &ExportAction::openDialog);
}

void ExportAction::openDialog() {
    Page& page = pages_.current();
    page.finishTyping();
    auto* dialog =
        new ExportDialog(exportSourceOf(page, document_, pages_.findChild<SolvePage*>()->analysis()),
                         page.slide(), page.figures(), document_.path(), pages_.window());
    dialog_ = dialog;
    connect(dialog, &ExportDialog::exported, confirmation_, &NoticeBar::announce);
    connect(dialog, &QDialog::finished, dialog, &QObject::deleteLater);
    dialog->open();
}

} // namespace poppush

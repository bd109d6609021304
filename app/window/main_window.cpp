#include "app/window/main_window.h"

#include "app/compare/compare_page.h"
#include "app/document/starters.h"
#include "app/drawing/card.h"
#include "app/editor/analysis.h"
#include "app/editor/clipboard_commands.h"
#include "app/editor/edit_commands.h"
#include "app/editor/example_gallery.h"
#include "app/editor/random_dialog.h"
#include "app/editor/text_view.h"
#include "app/editor/title_dialog.h"
#include "app/experiments/experiments_page.h"
#include "app/window/notice_bar.h"
#include "app/window/page_tabs.h"
#include "app/window/recent_files.h"
#include "app/window/solve_page.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QPointer>
#include <QScreen>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>

namespace poppush {

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), document_(firstExample()), recovery_(document_), files_(document_, this),
      pages_(new PageTabs), solvePage_(new SolvePage(document_)), title_(new ElidedLabel(TextRole::Title)) {
    setCentralWidget(pages_);
    setContextMenuPolicy(Qt::NoContextMenu); // It would offer to hide the tool bar.
    addFileMenu();
    addEditMenuAndToolBar();
    addPages();
    connect(&document_, &Document::stateChanged, this, &MainWindow::showTitle);
    showTitle();
    resize(QSize(1280, 800).boundedTo(screen()->availableSize()));
    finishTyping();
}

MainWindow::~MainWindow() {
    for (const Page* page : findChildren<Page*>()) {
        page->disconnect(this);
    }
    pages_->disconnect();
    delete pages_; // Before the document that they refer to.
}

MainWindow& MainWindow::openAnother() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return *window;
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    const auto add = [this, menu](const QString& text, const QKeySequence& keys, auto command) {
        menu->addAction(text, keys, this, [this, command] {
            const QPointer<QWidget> focus = focusWidget();
            finishTyping();
            // Saving leaves a person where they were typing.
            if constexpr (std::is_void_v<decltype((files_.*command)())>) {
                (files_.*command)();
            } else if ((files_.*command)() && focus) {
                focus->setFocus();
            }
        });
    };
    add(tr("&New"), QKeySequence::New, &FileCommands::newInstance);
    menu->addAction(tr("New &Window"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, this, [] { openAnother(); });
    add(tr("&Open…"), QKeySequence::Open, &FileCommands::open);
    examples_ = menu->addAction(tr("&Examples…"), Qt::CTRL | Qt::Key_E, this, [this] {
        finishTyping();
        ExampleGallery::offer(document_, this);
    });
    examples_->setIconText(tr("Examples"));
    auto* recent = new RecentFiles(menu);
    menu->addMenu(recent);
    connect(recent, &RecentFiles::chosen, &files_, &FileCommands::switchTo, Qt::QueuedConnection);
    add(tr("&Save"), QKeySequence::Save, &FileCommands::save);
    add(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &FileCommands::saveAs);
    menu->addSeparator();
    menu->addAction(tr("&Close Window"), Qt::CTRL | Qt::Key_W, this, &QWidget::close);
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QApplication::closeAllWindows);
}

void MainWindow::addEditMenuAndToolBar() {
    QAction* undo = document_.undoStack().createUndoAction(this);
    undo->setShortcuts(QKeySequence::Undo);
    undo->setIconText(tr("Undo"));
    QAction* redo = document_.undoStack().createRedoAction(this);
    redo->setShortcuts(QKeySequence::Redo);
    redo->setIconText(tr("Redo"));
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    menu->addActions({undo, redo});
    menu->addSeparator();
    menu->addActions((new ClipboardCommands(document_, this))->actions());
    QAction* text = solvePage_->textView().toggleAction();
    menu->addAction(text);
    connect(text, &QAction::triggered, pages_, [this] { pages_->setCurrentWidget(solvePage_); });
    menu->addAction(tr("Title and &Notes…"), this,
                    [this] {
                        finishTyping();
                        TitleDialog(document_, this).exec();
                    })
        ->setObjectName("titleAndNotes");
    menu->addSeparator();
    QAction* random = menu->addAction(tr("R&andom…"), Qt::CTRL | Qt::Key_R, this, &MainWindow::askForRandom);
    random->setIconText(tr("Random…"));

    QToolBar* bar = addToolBar(tr("Instance"));
    bar->setMovable(false);
    auto* titleArea = new QWidget;
    titleArea->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto* titleRow = new QHBoxLayout(titleArea);
    titleRow->setContentsMargins(24, 0, 8, 0);
    titleRow->addWidget(title_);
    bar->addWidget(pages_->tabBar());
    bar->addWidget(titleArea);
    bar->addActions({examples_, random, text, undo, redo});

    auto* commands = new EditCommands(
        document_, [this] { return solvePage_->onScreen(); }, this);
    connect(commands, &EditCommands::aboutToEdit, this, &MainWindow::finishTyping);
    QAction* arrange = menuBar()->addMenu(commands->menu());
    bar->insertAction(text, arrange);
    qobject_cast<QToolButton*>(bar->widgetForAction(arrange))->setPopupMode(QToolButton::InstantPopup);
}

void MainWindow::addPages() {
    pages_->addMenusTo(menuBar());
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About PopPush"), this, &MainWindow::showAbout);
    addPage(solvePage_, tr("Solve"), Qt::CTRL | Qt::Key_1);
    comparePage_ = new ComparePage(document_, solvePage_->analysis());
    addPage(comparePage_, tr("Compare"), Qt::CTRL | Qt::Key_2);
    connect(comparePage_, &Page::busyChanged, this, [this](bool isBusy) {
        if (isBusy && busyPages_.size() > 1) {
            emit document_.notice(
                tr("Another page is running solvers too, so these times will not be fair."));
        }
    });
    auto* experiments = new ExperimentsPage;
    addPage(experiments, tr("Experiments"), Qt::CTRL | Qt::Key_4);
    connect(experiments, &ExperimentsPage::solveWanted, this, &MainWindow::solveInstance);
    connect(experiments, &ExperimentsPage::compareWanted, this, &MainWindow::compareOn);
}

void MainWindow::addPage(Page* page, const QString& title, const QKeySequence& keys) {
    pages_->add(page, title, keys);
    if (page != solvePage_) { // That page shows notices over its stage, clear of the boards.
        connect(&document_, &Document::notice, new NoticeBar(page), &NoticeBar::announce);
    }
    connect(page, &Page::busyChanged, this, [this, page](bool isBusy) {
        busyPages_.remove(page);
        if (isBusy) {
            busyPages_.insert(page);
        }
        solvePage_->analysis().setPaused(!busyPages_.isEmpty());
    });
}

void MainWindow::solveInstance(const InstanceFile& file, const SolveOptions& options) {
    document_.replaceAndUnlink(tr("Open in Solve"), file);
    pages_->setCurrentWidget(solvePage_);
    solvePage_->solveWith(options);
}

void MainWindow::compareOn(const InstanceFile& file, const std::vector<SolveOptions>& settings) {
    document_.replaceAndUnlink(tr("Open in Compare"), file);
    pages_->setCurrentWidget(comparePage_);
    comparePage_->compare(settings);
}

void MainWindow::finishTyping() {
    pages_->current().finishTyping();
}

bool MainWindow::mayDropWrongText() {
    return !solvePage_->textView().hasWrongText() ||
           QMessageBox::question(
               this, tr("Unfinished Text"),
               tr("The text view has a mistake, so its latest changes are not on the boards "
                  "and cannot be saved. Discard them?"),
               QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Discard;
}

void MainWindow::askForRandom() {
    finishTyping();
    RandomDialog dialog(document_.instance(), this);
    if (dialog.exec() == QDialog::Accepted) {
        document_.replaceAndUnlink(tr("Random Instance"), dialog.generated());
    }
}

void MainWindow::showAbout() {
    QMessageBox::about(this, tr("About PopPush"),
                       tr("PopPush %1\n\nDesign, solve and watch stack rearrangements. A move takes the top "
                          "object of one stack and puts it on another that has room.")
                           .arg(POPPUSH_VERSION));
}

void MainWindow::showTitle() {
    const QString fileName =
        document_.path().isEmpty() ? tr("Untitled") : QFileInfo(document_.path()).fileName();
    const QString& title = document_.contents().title;
    title_->setText(title.isEmpty() ? fileName : title.simplified());
    title_->setToolTip(plainToolTip(document_.contents().notes));
    setWindowTitle(tr("%1[*] – PopPush").arg(fileName));
    setWindowModified(document_.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    finishTyping();
    event->setAccepted(mayDropWrongText() && files_.mayDiscard());
    if (event->isAccepted()) {
        pages_->stopWork();
        recovery_.release();
    }
}

} // namespace poppush

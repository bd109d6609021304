// Works a main window at random. Events enter at the window, as the platform's do, so focus, shortcuts and
// covered widgets behave as they would for a person. Searches run on meanwhile, and end when they will.
#pragma once

#include "app/window/page_tabs.h"
#include "app/window/presentation.h"
#include "app/window/theme_choice.h"
#include "tests/app/random_answers.h"

#include <poppush/random.h>

#include <QClipboard>
#include <QMenuBar>

namespace poppush {

class RandomUser {
public:
    RandomUser(const QDir& folder, const std::function<void(const QString&)>& note)
        : note_(note), answers_(random_, folder, note) {}

    [[nodiscard]] WindowDriver& driver() const { return *driver_; }

    /// Each action has a seed of its own, so one that goes otherwise in a repeat does not change the rest.
    void act(std::uint64_t seed) {
        random_ = RandomSource(seed);
        std::vector<const Action*> urn;
        for (const Action& action : actions_) {
            if (action.places & place()) {
                urn.insert(urn.end(), action.weight, &action);
            }
        }
        const Action& action = *anyOf(urn, random_);
        note_(action.name);
        action.perform();
        settle();
    }

private:
    /// The pages in the order of their tabs. Experiments gets only visits, since its runs take minutes.
    enum Place { Solve = 1, Compare = 2, Practice = 4, Experiments = 8, Search = 16, Slides = 32 };
    static constexpr int atWork = Solve | Compare | Practice | Search;
    static constexpr int inWindow = atWork | Experiments;

    struct Action {
        const char* name;
        int places;
        int weight;
        std::function<void()> perform;
    };

    std::vector<Action> makeActions() {
        const auto keys = [this](const char* choices) { return [this, choices] { pressAny(choices); }; };
        return {
            {"switch page", atWork | Slides, 24, keys("Ctrl+1 Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+5")},
            {"leave experiments", Experiments, 200, keys("Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+5")},
            {"click a tab", inWindow, 4, [this] { click(driver_->find("pageTabs")); }},
            {"solve", Solve | Compare | Practice | Slides, 20, keys("Ctrl+Return")},
            {"stop", atWork | Slides, 8, keys("Esc")},
            {"wait", atWork | Slides, 14, [this] { QTest::qWait(random_.below(20)); }},
            {"undo or redo", inWindow, 20, keys("Ctrl+Z Ctrl+Z Ctrl+Shift+Z")},
            {"play", atWork | Slides, 16, keys("Space Left Right Right Home End + - [ ] F8")},
            {"switch view", Solve | Slides, 8, keys("V H Shift+H W K")},
            {"practise", Practice | Slides, 50, keys("1 2 3 4 1 2 3 Return H C Backspace")},
            {"step the search", Search, 30, keys("Right Right Left End S H W F C")},
            {"click", atWork, 24, [this] { click(anyControl()); }},
            {"drag", atWork, 6, [this] { drag(anyControl()); }},
            {"tab", atWork, 4, keys("Tab Shift+Tab Up Down")},
            {"drag an object", Solve, 24, [this] { dragObject(); }},
            {"edit by keys", Solve, 20, [this] { editByKeys(); }},
            {"edit the text", Solve, 8, [this] { editText(); }},
            {"paste an instance", inWindow, 3, [this] { pasteInstance(); }},
            {"overtake a search", atWork, 6, [this] { overtakeSearch(); }},
            {"choose a solver", Solve, 5, [this] { click(driver_->find("solver")); }},
            {"use a menu", atWork, 10, [this] { useMenu(); }},
            {"load", inWindow, 3, keys("Ctrl+R Ctrl+R Ctrl+E")},
            {"save, open or new", inWindow, 3, keys("Ctrl+S Ctrl+S Ctrl+Shift+S Ctrl+O Ctrl+O Ctrl+N")},
            {"present", atWork, 2, keys("F5")},
            {"end the presentation", Slides, 20, keys("F5")},
            {"switch theme", inWindow, 1,
             [this] { anyOf(ThemeChoice::shared().actions(), random_)->trigger(); }},
            {"close and reopen", inWindow, 1, keys("Ctrl+W")},
        };
    }

    [[nodiscard]] QWidget* front() const {
        auto* slides = driver_->window.findChild<Presentation*>();
        return slides != nullptr && slides->isVisible() ? static_cast<QWidget*>(slides) : &driver_->window;
    }

    [[nodiscard]] int place() const {
        return front() != &driver_->window ? Slides : 1 << driver_->find<PageTabs>()->currentIndex();
    }

    void settle() {
        do {
            QCoreApplication::processEvents();
        } while (QApplication::activePopupWidget() != nullptr ||
                 QApplication::activeModalWidget() != nullptr);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        if (!driver_->window.isVisible()) {
            driver_.reset();
            driver_ = std::make_unique<WindowDriver>();
        }
        if (QApplication::activeWindow() != front()) { // No window manager is there to do it.
            front()->activateWindow();
            QCoreApplication::processEvents();
        }
    }

    void pressAny(const QString& choices) {
        const QString keys = anyOf(choices.split(' '), random_);
        note_("  " + keys);
        const QKeyCombination chord = QKeySequence(keys)[0];
        QTest::keyClick(front()->windowHandle(), chord.key(), chord.keyboardModifiers());
    }

    QWidget* anyControl() {
        QList<QWidget*> widgets = driver_->find<PageTabs>()->current().findChildren<QWidget*>();
        widgets.removeIf([](const QWidget* widget) {
            return !widget->isVisible() || widget->size().isEmpty() || widget->layout() != nullptr ||
                   widget->inherits("QLabel");
        });
        return anyOf(widgets, random_);
    }

    QPoint anyPointOf(const QWidget* widget) {
        return {random_.below(widget->width()), random_.below(widget->height())};
    }

    void move(QWidget* widget, QPoint from, QPoint to) {
        note_(QString("  %1 %2 from %3,%4 to %5,%6")
                  .arg(widget->metaObject()->className(), widget->objectName())
                  .arg(from.x())
                  .arg(from.y())
                  .arg(to.x())
                  .arg(to.y()));
        const QPoint origin = widget->mapTo(&driver_->window, QPoint());
        QWindow* window = driver_->window.windowHandle();
        QTest::mousePress(window, Qt::LeftButton, {}, origin + from);
        if (to != from) {
            QTest::mouseMove(window, origin + to);
        }
        QTest::mouseRelease(window, Qt::LeftButton, {}, origin + to);
    }

    void click(QWidget* widget) {
        const QPoint point = anyPointOf(widget);
        move(widget, point, point);
    }

    void drag(QWidget* widget) {
        const QPoint from = anyPointOf(widget);
        move(widget, from, anyPointOf(widget));
    }

    Side anySide() { return random_.below(2) == 0 ? Side::Start : Side::Goal; }

    QPoint anySlot(Side side) {
        const Instance& instance = driver_->instance();
        const QPoint slot =
            driver_->centre(side, {random_.below(instance.stackCount()), random_.below(instance.depth)});
        return driver_->board(side)->rect().contains(slot) ? slot : anyPointOf(driver_->board(side));
    }

    void dragObject() {
        const Side side = anySide();
        const QPoint from = anySlot(side);
        move(driver_->board(side), from, anySlot(side));
    }

    void editByKeys() {
        driver_->board(anySide())->setFocus();
        for (int left = 1 + random_.below(4); left > 0; --left) {
            pressAny("Left Right Up Down Space Space Del Ins Return Return F2 A B Ctrl+D Ctrl+I Ctrl+Del "
                     "Ctrl+Left Ctrl+Shift+Right Ctrl+G");
        }
    }

    void editText() {
        QWidget* field = driver_->find("instanceText");
        if (!field->isVisible() || random_.below(5) == 0) {
            pressAny("Ctrl+T");
            return;
        }
        click(field);
        for (int left = 1 + random_.below(3); left > 0; --left) {
            pressAny("Backspace Del Space Return End A Z 2 :");
        }
    }

    void copyAnyInstance() {
        const int stacks = 3 + random_.below(2);
        const int objects = 2 + random_.below(4);
        const Match match = random_.below(3) == 0 ? Match::ByStack : Match::Exact;
        QApplication::clipboard()->setText(
            toText({randomInstance(stacks, 3, objects, random_.below(1000), match), {}, {}}));
    }

    void pasteInstance() {
        copyAnyInstance();
        pressAny("Ctrl+V");
    }

    /// Small searches end at once. Keys sent to a widget let no other event in, so the answer comes too late.
    void overtakeSearch() {
        copyAnyInstance();
        if (place() == Search) {
            QTest::keyClick(front(), Qt::Key_S);
        } else {
            QTest::keyClick(front(), Qt::Key_Return, Qt::ControlModifier);
        }
        QTest::keyClick(front(), Qt::Key_V, Qt::ControlModifier);
    }

    /// Not File and Help, which open more windows or end the program.
    void useMenu() {
        QMenuBar* bar = driver_->window.menuBar();
        const QList<QAction*> menus = bar->actions();
        const QPoint title = bar->actionGeometry(anyOf(menus.mid(1, menus.size() - 2), random_)).center();
        move(bar, title, title);
    }

    RandomSource random_{0};
    std::function<void(const QString&)> note_;
    RandomAnswers answers_;
    std::unique_ptr<WindowDriver> driver_ = std::make_unique<WindowDriver>();
    std::vector<Action> actions_ = makeActions();
};

} // namespace poppush

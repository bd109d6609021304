// Answers every dialog, menu and drop-down list that opens, at random. Files stay in one folder.
#pragma once

#include "core/model/random_source.h"
#include "tests/app/window_driver.h"

#include <QFileDialog>
#include <QListWidget>
#include <QMenu>
#include <QPointer>
#include <QSpinBox>

namespace poppush {

template <class Items>
auto anyOf(const Items& items, RandomSource& random) {
    return *std::next(std::begin(items), random.below(static_cast<int>(std::size(items))));
}

class RandomAnswers : public QObject {
public:
    RandomAnswers(RandomSource& random, const QDir& folder, std::function<void(const QString&)> note)
        : random_(random), folder_(folder), note_(std::move(note)) {
        qApp->installEventFilter(this);
    }

    void note(const QString& answer) { answers_ << answer; }
    /// The buttons pressed in message boxes since the last call.
    QStringList takeAnswers() { return std::exchange(answers_, {}); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Show && watched->isWidgetType()) {
            auto* widget = static_cast<QWidget*>(watched);
            if (widget->windowType() == Qt::Popup || widget->inherits("QDialog")) {
                QTimer::singleShot(0, widget, [this, widget] { answer(widget); });
            }
        }
        return false;
    }

private:
    void answer(const QPointer<QWidget>& widget) {
        if (!widget->isVisible()) {
            return;
        }
        note_(QString("  %1 %2").arg(widget->metaObject()->className(), widget->windowTitle()));
        if (auto* box = qobject_cast<QMessageBox*>(widget)) {
            QAbstractButton* button = anyOf(box->buttons(), random_);
            note_("    " + button->text());
            answers_ << (box->standardButton(button) == QMessageBox::Discard ? "Discard"
                                                                             : button->text().remove('&'));
            QTest::mouseClick(button, Qt::LeftButton);
        } else if (auto* menu = qobject_cast<QMenu*>(widget)) {
            chooseFrom(menu);
        } else if (qobject_cast<QComboBox*>(widget->parent()) != nullptr) {
            auto* list = widget->findChild<QAbstractItemView*>();
            QTest::keyClick(list, anyOf(std::array{Qt::Key_Up, Qt::Key_Down, Qt::Key_End}, random_));
            QTest::keyClick(list, Qt::Key_Return);
        } else if (auto* length = widget->findChild<QSpinBox*>("puzzleLength")) {
            length->setValue(1 + random_.below(3));
            QTest::mouseClick(widget->findChild<QWidget*>("puzzleCreate"), Qt::LeftButton);
            QVERIFY(QTest::qWaitFor([&] { return !widget->isVisible() || length->isEnabled(); }, 60000));
        } else if (random_.below(8) > 0 && fillIn(widget)) {
            accept(widget);
        }
        if (widget) {
            widget->close();
        }
    }

    void chooseFrom(QMenu* menu) {
        // Shuffling and scrambling take no seed, so a run with them could not be repeated.
        static const QStringList leftOut{"shuffle", "scramble"};
        QList<QAction*> actions = menu->actions();
        actions.removeIf([](const QAction* action) {
            return action->isSeparator() || !action->isEnabled() || !action->isVisible() ||
                   action->menu() != nullptr || leftOut.contains(action->objectName());
        });
        if (!actions.isEmpty()) {
            menu->setActiveAction(anyOf(actions, random_));
            note_("    " + menu->activeAction()->text());
            QTest::keyClick(menu, Qt::Key_Return);
        }
    }

    /// Returns false for a dialog that is only to be closed again.
    bool fillIn(QWidget* dialog) {
        if (const auto* files = qobject_cast<QFileDialog*>(dialog)) {
            // Not typed: the completion popup would take the keys.
            const QString name = QString("%1.poppush").arg(random_.below(3));
            dialog->findChild<QLineEdit*>()->setText(folder_.filePath(name));
            return files->nameFilters().join(' ').contains("*.poppush");
        }
        if (auto* examples = dialog->findChild<QListWidget*>("examples")) {
            examples->setCurrentRow(random_.below(examples->count()));
        } else if (auto* title = dialog->findChild<QLineEdit*>("title")) {
            WindowDriver::typeInto(title, QString("<b>%1").arg(random_.below(100)));
        } else if (auto* seed = dialog->findChild<QLineEdit*>("seed")) {
            const int stacks = 2 + random_.below(5);
            const int depth = 1 + random_.below(5);
            const int objects = 1 + random_.below((stacks - 1) * depth);
            for (const auto& [name, value] :
                 {std::pair{"stacks", stacks}, {"depth", depth}, {"objects", objects}}) {
                dialog->findChild<QSpinBox*>(name)->setValue(value);
            }
            WindowDriver::typeInto(seed, QString::number(random_.below(1000)));
        } else {
            return dialog->findChild<QWidget*>("settingWeight") != nullptr;
        }
        return true;
    }

    static void accept(QWidget* dialog) {
        const auto* box = dialog->findChild<QDialogButtonBox*>();
        for (QAbstractButton* button : box->buttons()) {
            if (box->buttonRole(button) == QDialogButtonBox::AcceptRole) {
                QTest::mouseClick(button, Qt::LeftButton);
                return;
            }
        }
    }

    RandomSource& random_;
    QDir folder_;
    QStringList answers_;
    std::function<void(const QString&)> note_;
};

} // namespace poppush

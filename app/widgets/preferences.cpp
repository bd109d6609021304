#include "app/widgets/preferences.h"

#include <QAction>
#include <QComboBox>
#include <QSpinBox>
#include <QSplitter>

namespace poppush {
namespace {

bool remembering = false;

/// `read` gives the control's value, and `write` takes a kept one.
template <class Control, class Signal>
void keep(Control* control, Signal changed, const QString& key, auto read, auto write) {
    if (!remembering) {
        return;
    }
    if (const QVariant kept = userSettings().value(key); kept.isValid()) {
        write(kept);
    }
    QObject::connect(control, changed, control, [key, read] { userSettings().setValue(key, read()); });
}

template <class Box>
void keepNumber(Box* box, const QString& key) {
    keep(
        box, &Box::valueChanged, key, [box] { return box->value(); },
        [box](const QVariant& kept) {
            bool isNumber = false;
            const double number = kept.toDouble(&isNumber);
            if (isNumber && number >= box->minimum() && number <= box->maximum()) {
                box->setValue(number);
            }
        });
}

/// An id outlasts a change of order or wording.
QString idOf(const QComboBox& box, int row) {
    const QVariant data = box.itemData(row);
    return data.isValid() ? data.toString() : box.itemText(row);
}

} // namespace

QSettings userSettings() {
    return QSettings("poppush", "poppush");
}

void setRemembering(bool isOn) {
    remembering = isOn;
}

bool isRemembering() {
    return remembering;
}

void remember(QComboBox* box, const QString& key) {
    keep(
        box, &QComboBox::currentIndexChanged, key, [box] { return idOf(*box, box->currentIndex()); },
        [box](const QVariant& kept) {
            for (int row = 0; row < box->count(); ++row) {
                if (idOf(*box, row) == kept.toString()) {
                    box->setCurrentIndex(row);
                }
            }
        });
}

void remember(QSpinBox* box, const QString& key) {
    keepNumber(box, key);
}

void remember(QDoubleSpinBox* box, const QString& key) {
    keepNumber(box, key);
}

void remember(QAction* toggle, const QString& key) {
    keep(
        toggle, &QAction::toggled, key, [toggle] { return toggle->isChecked(); },
        [toggle](const QVariant& kept) {
            if (kept.toBool() != toggle->isChecked()) {
                toggle->trigger();
            }
        });
}

void remember(QSplitter* splitter, const QString& key) {
    keep(
        splitter, &QSplitter::splitterMoved, key, [splitter] { return splitter->saveState(); },
        [splitter](const QVariant& kept) { splitter->restoreState(kept.toByteArray()); });
}

} // namespace poppush

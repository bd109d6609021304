// Tells a screen reader what happens away from the keyboard's focus.
#pragma once

#include <QAbstractItemView>
#include <QStringList>

class QWidget;

namespace poppush {

/// Has the sentences spoken, unless `source` is hidden. A source's next call within a moment replaces them,
/// so a passing state is not spoken.
void speak(QWidget* source, const QStringList& sentences);

/// An item view whose current row may follow the program's work.
/// Qt tells a screen reader that each new current row has the focus, even if the focus is elsewhere.
template <class View>
class QuietView : public View {
public:
    using View::View;

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override {
        if (this->hasFocus()) {
            View::currentChanged(current, previous);
        } else {
            this->viewport()->update();
        }
    }
};

} // namespace poppush

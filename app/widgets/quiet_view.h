// An item view whose current row may follow the program's work.
#pragma once

#include <QAbstractItemView>

namespace poppush {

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

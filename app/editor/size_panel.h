// The instance's size and match, and whether it can be solved.
#pragma once

#include "app/document/document.h"
#include "app/drawing/card.h"
#include "app/editor/size_fields.h"

#include <QFutureWatcher>

namespace poppush {

class SizePanel : public Card {
    Q_OBJECT

public:
    explicit SizePanel(Document& document, QWidget* parent = nullptr);

private:
    void followDocument();
    void applySize();
    void applyMatch();

    Document& document_;
    QFormLayout* form_;
    SizeFields fields_;
    QLabel* feasibility_;
    QLabel* bound_;
    QLabel* reason_;
    QFutureWatcher<int> boundWatcher_;
};

} // namespace poppush

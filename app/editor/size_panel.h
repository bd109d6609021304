// The instance's size and match, whether it can be solved, and in how many moves.
#pragma once

#include "app/editor/size_fields.h"
#include "app/session/document.h"
#include "app/widgets/card.h"

namespace poppush {

class SizePanel : public Card {
    Q_OBJECT

public:
    explicit SizePanel(Document& document, QWidget* parent = nullptr);

private:
    void showKnowledge();
    void showLength();
    void applySize();
    void applyMatch();

    Document& document_;
    QBoxLayout* row_;
    SizeFields fields_;
    QLabel* feasibility_;
    QLabel* bound_;
    QLabel* reason_;
};

} // namespace poppush

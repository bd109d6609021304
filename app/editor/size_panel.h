// The instance's size and match, whether it can be solved, and in how many moves.
#pragma once

#include "app/editor/size_fields.h"
#include "app/session/brief_search.h"
#include "app/session/document.h"
#include "app/widgets/card.h"

namespace poppush {

class SizePanel : public Card {
    Q_OBJECT

public:
    explicit SizePanel(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] Analysis& analysis() { return analysis_; }

private:
    void showAnalysis();
    void showLength();
    void applySize();
    void applyMatch();

    Document& document_;
    Analysis analysis_;
    QFormLayout* form_;
    SizeFields fields_;
    QLabel* feasibility_;
    QLabel* bound_;
    QLabel* reason_;
};

} // namespace poppush

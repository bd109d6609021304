// The instance's size and kind, whether it can be solved, and in how many moves.
#pragma once

#include "app/editor/size_fields.h"
#include "app/session/document.h"
#include "app/widgets/card.h"

namespace poppush {

class SizePanel : public Card {
    Q_OBJECT

public:
    explicit SizePanel(Document& document, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showKnowledge();
    void showLength();
    void applySize();
    void applyKind();
    void showFields();

    Document& document_;
    QBoxLayout* row_;
    SizeFields fields_;
    QComboBox* rule_;
    /// One change of kind after another starts from the same instance, so that passing through a kind on the
    /// way to another costs neither the names nor the goal.
    Instance beforeNewKind_;
    Instance afterNewKind_;
    QLabel* feasibility_;
    QLabel* bound_;
    QLabel* reason_;
};

} // namespace poppush

// A table's plain heading, with the sort arrow in the text. The keys 1 to 9 in the table sort by a column.
#pragma once

#include <QHeaderView>

namespace poppush {

class FlatHeader : public QHeaderView {
public:
    explicit FlatHeader(QAbstractItemView* table);

    /// Parts a column that has no alignment, and so is text, from the numbers on its left.
    static QRect padded(const QRect& cell, const QVariant& alignment, int column);

protected:
    void paintSection(QPainter* painter, const QRect& rect, int column) const override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QString titleOf(int column) const;
};

} // namespace poppush

// A timeline's moves as rows. Rows are made on demand, so a long plan costs nothing extra.
#pragma once

#include "app/render/plans/timeline.h"

#include <QAbstractListModel>

#include <memory>

namespace poppush {

class MoveModel : public QAbstractListModel {
    Q_OBJECT

public:
    enum Role {
        RouteRole = Qt::UserRole, ///< "3 → 1"
        PurposeRole,              ///< "to its goal", "uncovers C" or "parked"
    };

    explicit MoveModel(QObject* parent = nullptr);

    void setTimeline(std::shared_ptr<const Timeline> timeline);
    [[nodiscard]] const Timeline& timeline() const { return *timeline_; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    std::shared_ptr<const Timeline> timeline_;
};

} // namespace poppush

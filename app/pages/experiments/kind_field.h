// The kind of an experiment's instances, in one line. Its parts are in a panel that drops down from it.
#pragma once

#include <poppush/random.h>

#include <QComboBox>

class QFrame;

namespace poppush {

class RandomKindFields;

class KindField : public QComboBox {
    Q_OBJECT

public:
    explicit KindField(QWidget* parent = nullptr);

    void setKind(const RandomKind& kind);
    /// Throws InputError for depths that cannot be read.
    [[nodiscard]] RandomKind kind() const;

    void showPopup() override;

signals:
    void changed();

private:
    void followParts();

    QFrame* panel_;
    QComboBox* match_;
    RandomKindFields* fields_;
};

} // namespace poppush

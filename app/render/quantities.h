// Numbers as people read them.
#pragma once

#include <QCoreApplication>
#include <QString>

namespace poppush {

class Quantities {
    Q_DECLARE_TR_FUNCTIONS(Quantities)

public:
    /// "12,345"
    static QString number(qint64 value);
    /// As number(), but "12.3 M" from a million.
    static QString brief(qint64 value);
    static QString moves(qint64 count);
    static QString objects(qint64 count);
    static QString duration(double seconds);
    static QString memory(qint64 bytes);
};

} // namespace poppush

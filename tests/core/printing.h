// Qt Test 6.4 cannot print a std::string, so a failed comparison would show no text.
#pragma once

#include <QTest>

#include <string>

template <>
inline char* QTest::toString(const std::string& t) {
    return qstrdup(t.c_str());
}

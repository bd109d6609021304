# For the window and the tests, which spend their running time in Qt and in core: their build is made short
# by parsing the libraries' headers once, and by optimising lightly.

set(POPPUSH_WIDGET_HEADERS <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QKeyEvent> <QLabel>
    <QLineEdit> <QMenu> <QPainter> <QPainterPath> <QPushButton> <QSpinBox> <QTimer> <QToolButton> <QUndoStack>
    <QWidget>)

function(poppush_optimise_lightly target)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1> $<$<CONFIG:Sanitize>:-O0>)
    endif()
endfunction()

function(poppush_precompiled_headers target)
    cmake_parse_arguments(PARSE_ARGV 1 given "" "" "LINK;HEADERS")
    file(CONFIGURE OUTPUT ${target}.cpp CONTENT "")
    add_library(${target} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
    target_link_libraries(${target} PRIVATE ${given_LINK})
    target_precompile_headers(${target} PRIVATE ${given_HEADERS} <algorithm> <cmath> <set> <span> <stop_token>
        <thread>)
    poppush_optimise_lightly(${target})
endfunction()

# `headers` comes from poppush_precompiled_headers().
function(poppush_build_quickly target headers)
    target_precompile_headers(${target} REUSE_FROM ${headers})
    poppush_optimise_lightly(${target})
endfunction()

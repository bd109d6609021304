# One static library a folder. A folder links only folders listed before it.
function(poppush_app_library folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(poppush_${folder} STATIC ${sources})
    poppush_product_target(poppush_${folder})
    set_target_properties(poppush_${folder} PROPERTIES AUTOMOC ON)
    target_compile_definitions(poppush_${folder} PRIVATE POPPUSH_VERSION="${PROJECT_VERSION}")
    target_link_libraries(poppush_${folder} PUBLIC poppush::core ${ARGN})
endfunction()

# Parsing Qt's headers is two thirds of the window's build time, so it is done once.
add_library(poppush_qt_headers OBJECT)
file(CONFIGURE OUTPUT qt_headers.cpp CONTENT "")
target_sources(poppush_qt_headers PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/qt_headers.cpp)
target_link_libraries(poppush_qt_headers PRIVATE Qt6::Widgets)
poppush_product_target(poppush_qt_headers)
target_precompile_headers(poppush_qt_headers PRIVATE <QAction> <QApplication> <QBoxLayout> <QKeyEvent> <QLabel>
    <QMenu> <QPainter> <QTimer> <QWidget> <span> <stop_token>)

function(poppush_widget_library folder)
    poppush_app_library(${folder} ${ARGN})
    target_precompile_headers(poppush_${folder} REUSE_FROM poppush_qt_headers)
endfunction()

# The command line, on Qt Core alone.
poppush_app_library(files Qt6::Core)
poppush_app_library(cli poppush_files)
add_executable(poppush-cli cli/main.cpp)
poppush_product_target(poppush-cli)
target_compile_definitions(poppush-cli PRIVATE POPPUSH_VERSION="${PROJECT_VERSION}")
target_link_libraries(poppush-cli PRIVATE poppush_cli)

# The window.
poppush_widget_library(drawing Qt6::Widgets)
poppush_app_library(document poppush_files Qt6::Gui)
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.poppush)
qt_add_resources(poppush_document examples PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${examples})
poppush_widget_library(solving poppush_drawing)
poppush_widget_library(editor poppush_document poppush_solving)
poppush_widget_library(playback poppush_drawing)
poppush_widget_library(compare poppush_editor poppush_playback)
poppush_widget_library(experiments poppush_files poppush_solving)
poppush_widget_library(window poppush_experiments poppush_compare poppush_editor poppush_playback poppush_solving)

add_executable(poppush window/main.cpp)
poppush_product_target(poppush)
target_compile_definitions(poppush PRIVATE POPPUSH_VERSION="${PROJECT_VERSION}")
target_link_libraries(poppush PRIVATE poppush_window)
qt_add_resources(poppush icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/icons/poppush.svg)

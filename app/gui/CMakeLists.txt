file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")

# A library, so that the tests drive the very same widgets.
add_library(meterdesk-gui STATIC ${sources})
meterdesk_compile_by_folder(meterdesk-gui)
target_link_libraries(meterdesk-gui PUBLIC meterdesk-core Qt6::Widgets PRIVATE Qt6::Svg Qt6::Multimedia)
target_precompile_headers(meterdesk-gui PRIVATE ${METERDESK_WINDOW_HEADERS}
    <QAbstractItemView> <QBoxLayout> <QComboBox> <QLabel> <QLineEdit> <QPainter> <QPushButton>)

add_executable(meterdesk WIN32 main.cpp)
target_link_libraries(meterdesk PRIVATE meterdesk-gui)
add_dependencies(meterdesk meterdesk-devices)

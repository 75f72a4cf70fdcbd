# Compiler settings and output folders that every target shares.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOMOC ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

# Hidden by default, as on Windows, so that a missing export fails on every platform.
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
# The programs look here, relative to themselves; see DeviceRegistry::standard.
set(METERDESK_PLUGIN_DIR ${PROJECT_BINARY_DIR}/lib/meterdesk/devices)

set(CMAKE_INSTALL_RPATH "$ORIGIN/../lib")

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400 QT_NO_FOREACH)

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${METERDESK_WERROR}>:/WX>)
else()
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wnon-virtual-dtor
                        -Woverloaded-virtual -Wold-style-cast -Wno-missing-field-initializers
                        $<$<BOOL:${METERDESK_WERROR}>:-Werror>)
endif()

if(METERDESK_SANITIZE)
    add_compile_options(-fsanitize=${METERDESK_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${METERDESK_SANITIZE})
endif()

set(METERDESK_COMMON_HEADERS
    <algorithm> <chrono> <coroutine> <deque> <functional> <map> <memory> <mutex> <optional> <variant> <vector>
    <QCoreApplication> <QDateTime> <QDir> <QFileInfo> <QObject> <QString> <QStringList> <QTimer>)



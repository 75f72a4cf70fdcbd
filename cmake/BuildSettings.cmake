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

if(METERDESK_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC takes a source file that a unit includes for a header, and then objects to its private types.
    add_compile_options(-Wno-subobject-linkage)
endif()

if(METERDESK_SANITIZE)
    add_compile_options(-fsanitize=${METERDESK_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${METERDESK_SANITIZE})
endif()

set(METERDESK_COMMON_HEADERS
    <algorithm> <chrono> <coroutine> <deque> <functional> <map> <memory> <mutex> <optional> <variant> <vector>
    <QCoreApplication> <QDateTime> <QDir> <QFileInfo> <QObject> <QString> <QStringList> <QTimer>)
# Nearly every part of the window uses the session, and with it most of the core's headers.
set(METERDESK_WINDOW_HEADERS ${METERDESK_COMMON_HEADERS} <QApplication> ${PROJECT_SOURCE_DIR}/core/workspace/session.h)

# Compiles each folder of a target as one unit, because instantiating Qt's containers anew for every file takes most
# of a build's time. Every preset does so, so that the code that is tested is put together like the code that ships.
function(meterdesk_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${METERDESK_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        string(MAKE_C_IDENTIFIER ${group} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

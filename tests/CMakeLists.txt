if(METERDESK_FUZZER)
    add_subdirectory(fuzz)
    return()
endif()

find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBMODBUS REQUIRED IMPORTED_TARGET libmodbus)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(test-support STATIC ${support_sources})
meterdesk_compile_by_folder(test-support)
target_link_libraries(test-support PUBLIC meterdesk-core Qt6::Network Qt6::Test PkgConfig::LIBMODBUS)
target_compile_definitions(test-support PUBLIC TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
target_precompile_headers(test-support PRIVATE ${METERDESK_COMMON_HEADERS} <QProcess> <QTemporaryDir> <QTest>)
add_dependencies(test-support meterdesk-devices)

if(METERDESK_BENCHMARKS)
    add_subdirectory(bench)
endif()
if(NOT METERDESK_TESTS)
    return()
endif()

# Few executables keep linking short. Each file is still a test of its own: <program> <file name>.
function(meterdesk_add_tests program)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    add_executable(${program} ${sources})
    meterdesk_compile_by_folder(${program})
    target_link_libraries(${program} PRIVATE test-support)
    list(FILTER sources INCLUDE REGEX "/test_[^/]*\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        add_test(NAME ${name} COMMAND ${program} ${name})
    endforeach()
endfunction()

meterdesk_add_tests(test_core core/*.cpp devices/*.cpp system/*.cpp)
target_precompile_headers(test_core REUSE_FROM test-support)
if(METERDESK_SANITIZE STREQUAL "thread")
    # QProcess's vfork derails ThreadSanitizer. These start no program, once there is no systemd-inhibit to be found.
    add_test(NAME threads_derive COMMAND test_core test_derive chartsLogsAndAlarmsLikeAnyOtherValue)
    add_test(NAME threads_alarms COMMAND test_core test_alarms aLogThatIsDeletedLeavesAnAlarm theCoreRefusesWhatOperatorsMayNotDo)
    set_tests_properties(test_session threads_derive threads_alarms PROPERTIES LABELS threads ENVIRONMENT PATH=/nonexistent)
endif()

meterdesk_add_tests(test_gui gui/*.cpp)
target_link_libraries(test_gui PRIVATE meterdesk-gui)
target_precompile_headers(test_gui PRIVATE ${METERDESK_WINDOW_HEADERS} <QProcess> <QTest>)

add_library(plugin-from-the-future MODULE data/futureplugin.cpp)
target_link_libraries(plugin-from-the-future PRIVATE Qt6::Core)
set_target_properties(plugin-from-the-future PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/test-plugins)
add_dependencies(test_core plugin-from-the-future meterdesk-cli)

add_test(NAME profile_schema COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/system/check_schema.py $<TARGET_FILE:meterdesk-cli>)

# A plugin that is built without the sanitizers cannot link against a core that has them, and they do not run traced.
if(NOT METERDESK_SANITIZE)
    add_test(NAME installed COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/system/installed.sh ${PROJECT_BINARY_DIR})
    add_test(NAME example_plugin COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/system/example_plugin.sh ${PROJECT_BINARY_DIR})
endif()

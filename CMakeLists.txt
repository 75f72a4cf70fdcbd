cmake_minimum_required(VERSION 3.22)
project(MeterDesk VERSION 1.0.0 LANGUAGES CXX)

option(METERDESK_TESTS "Build the tests" OFF)
option(METERDESK_BENCHMARKS "Build the benchmarks" OFF)
option(METERDESK_FUZZER "Build the libFuzzer target (needs Clang)" OFF)
option(METERDESK_WERROR "Treat warnings as errors" OFF)
option(METERDESK_UNITY "Compile each folder as one unit, which is faster from scratch" ON)
set(METERDESK_SANITIZE "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network SerialPort SerialBus Sql Widgets Svg Multimedia LinguistTools)
include(cmake/BuildSettings.cmake)
include(cmake/MeterDeskDevice.cmake)

add_subdirectory(core)
add_subdirectory(devices)
add_subdirectory(app/cli)
add_subdirectory(app/gui)
include(cmake/Install.cmake)

if(METERDESK_TESTS OR METERDESK_BENCHMARKS OR METERDESK_FUZZER)
    enable_testing()
    add_subdirectory(tests)
endif()

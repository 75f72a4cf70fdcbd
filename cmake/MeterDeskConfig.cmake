include(CMakeFindDependencyMacro)
find_dependency(Qt6 6.4 COMPONENTS Core SerialPort)
include(${CMAKE_CURRENT_LIST_DIR}/MeterDeskTargets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/MeterDeskDevice.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(meterdesk-core SHARED ${sources})
meterdesk_compile_by_folder(meterdesk-core)
add_library(MeterDesk::core ALIAS meterdesk-core)
set_target_properties(meterdesk-core PROPERTIES EXPORT_NAME core)
target_compile_features(meterdesk-core PUBLIC cxx_std_20)
target_include_directories(meterdesk-core PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:include/meterdesk>)
target_link_libraries(meterdesk-core PUBLIC Qt6::Core Qt6::SerialPort PRIVATE Qt6::Network Qt6::SerialBus Qt6::Sql)

# Debian's CMake package for libzip insists on its command-line tools, so the library is looked for directly.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)
target_include_directories(meterdesk-core SYSTEM PRIVATE ${LIBZIP_INCLUDE_DIR})
target_link_libraries(meterdesk-core PRIVATE ${LIBZIP_LIBRARY})
find_package(muparser REQUIRED)
target_link_libraries(meterdesk-core PRIVATE muparser::muparser)
target_precompile_headers(meterdesk-core PRIVATE ${METERDESK_COMMON_HEADERS})
target_compile_definitions(meterdesk-core PRIVATE METERDESK_VERSION="${PROJECT_VERSION}")

# Text looks every string up here, for the programs and the plugins alike.
set(chinese ${CMAKE_CURRENT_BINARY_DIR}/meterdesk_zh_CN.qm)
add_custom_command(OUTPUT ${chinese}
    COMMAND Qt6::lrelease -silent ${PROJECT_SOURCE_DIR}/translations/meterdesk_zh_CN.ts -qm ${chinese}
    DEPENDS ${PROJECT_SOURCE_DIR}/translations/meterdesk_zh_CN.ts)
qt_add_resources(meterdesk-core translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${chinese})

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
find_package(Qt6 REQUIRED COMPONENTS PrintSupport)
add_executable(bench ${sources})
meterdesk_compile_by_folder(bench)
target_link_libraries(bench PRIVATE test-support meterdesk-gui QCustomPlotQt6 Qt6::PrintSupport)
target_precompile_headers(bench PRIVATE ${METERDESK_WINDOW_HEADERS} <QProcess> <QTest>)
target_compile_options(bench PRIVATE -UQT_NO_FOREACH) # QCustomPlot's header uses it.
add_dependencies(bench meterdesk meterdesk-cli)

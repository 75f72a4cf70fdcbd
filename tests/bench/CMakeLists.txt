file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(bench ${sources})
target_link_libraries(bench PRIVATE test-support meterdesk-gui)
add_dependencies(bench meterdesk meterdesk-cli)

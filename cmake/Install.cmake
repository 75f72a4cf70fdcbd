# The folders are fixed relative to each other, so that an installation can be moved.
# The core library has no stable ABI, so it stays out of the folders that the system searches.
get_target_property(device_targets meterdesk-devices MANUALLY_ADDED_DEPENDENCIES)
set_target_properties(meterdesk meterdesk-cli PROPERTIES INSTALL_RPATH "$ORIGIN/../lib/meterdesk")
set_target_properties(${device_targets} PROPERTIES INSTALL_RPATH "$ORIGIN/..")
set_target_properties(meterdesk-core PROPERTIES INSTALL_RPATH "")

install(TARGETS meterdesk meterdesk-cli RUNTIME DESTINATION bin)
install(TARGETS meterdesk-core EXPORT MeterDeskTargets RUNTIME DESTINATION bin LIBRARY DESTINATION lib/meterdesk
    ARCHIVE DESTINATION lib)

# For plugins that are built outside this tree.
install(DIRECTORY core DESTINATION include/meterdesk FILES_MATCHING PATTERN *.h)
install(EXPORT MeterDeskTargets NAMESPACE MeterDesk:: DESTINATION lib/cmake/MeterDesk)
install(FILES cmake/MeterDeskConfig.cmake cmake/MeterDeskDevice.cmake DESTINATION lib/cmake/MeterDesk)

# Laid out as in this tree, so that the links between the pages hold.
install(FILES README.md README.zh-CN.md LICENSE DESTINATION share/doc/meterdesk)
install(DIRECTORY docs examples DESTINATION share/doc/meterdesk PATTERN tools EXCLUDE)

if(WIN32)
    include(cmake/InstallWindows.cmake)
else()
    foreach(program meterdesk meterdesk-cli)
        configure_file(packaging/${program}.1.in man/${program}.1 @ONLY)
        install(FILES ${PROJECT_BINARY_DIR}/man/${program}.1 DESTINATION share/man/man1)
    endforeach()
    install(FILES resources/meterdesk.svg DESTINATION share/icons/hicolor/scalable/apps)
    install(FILES packaging/meterdesk.desktop DESTINATION share/applications)
    install(FILES packaging/local.meterdesk.MeterDesk.metainfo.xml DESTINATION share/metainfo)
    install(FILES packaging/meterdesk-log.service DESTINATION share/doc/meterdesk/examples)
endif()

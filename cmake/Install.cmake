# The folders are fixed relative to each other, so that an installation can be moved.
install(TARGETS meterdesk meterdesk-cli RUNTIME DESTINATION bin)
install(TARGETS meterdesk-core EXPORT MeterDeskTargets RUNTIME DESTINATION bin LIBRARY DESTINATION lib
    ARCHIVE DESTINATION lib)

# For plugins that are built outside this tree.
install(DIRECTORY core DESTINATION include/meterdesk FILES_MATCHING PATTERN *.h)
install(EXPORT MeterDeskTargets NAMESPACE MeterDesk:: DESTINATION lib/cmake/MeterDesk)
install(FILES cmake/MeterDeskConfig.cmake cmake/MeterDeskDevice.cmake DESTINATION lib/cmake/MeterDesk)

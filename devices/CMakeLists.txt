add_custom_target(meterdesk-devices)

# Every folder here is an instrument, so adding one touches no shared file.
file(GLOB device_lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(device_list IN LISTS device_lists)
    get_filename_component(folder ${device_list} DIRECTORY)
    add_subdirectory(${folder})
    get_filename_component(id ${folder} NAME)
    set_target_properties(device-${id} PROPERTIES UNITY_BUILD ${METERDESK_UNITY})
    add_dependencies(meterdesk-devices device-${id})
    install(TARGETS device-${id} DESTINATION lib/meterdesk/devices)
endforeach()

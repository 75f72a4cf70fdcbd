add_custom_target(meterdesk-devices)

# Every folder here is an instrument, so adding one touches no shared file.
file(GLOB device_lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(device_list IN LISTS device_lists)
    get_filename_component(folder ${device_list} DIRECTORY)
    add_subdirectory(${folder})
endforeach()

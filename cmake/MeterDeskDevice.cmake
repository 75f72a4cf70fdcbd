# Builds the plugin in the current folder; its profile.json becomes the resource :/devices/<id>/profile.json.
# It is installed too, for plugins that are built outside this tree.
function(meterdesk_add_device id)
    set(target device-${id})
    add_library(${target} MODULE ${ARGN})
    target_link_libraries(${target} PRIVATE MeterDesk::core)
    set_target_properties(${target} PROPERTIES OUTPUT_NAME ${id} PREFIX "" AUTOMOC ON)
    qt_add_resources(${target} profile PREFIX /devices/${id} FILES profile.json)
    if(METERDESK_PLUGIN_DIR)
        set_target_properties(${target} PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${METERDESK_PLUGIN_DIR})
    endif()
endfunction()

meterdesk_add_device(agf-t plugin.cpp)

meterdesk_add_device(precision-ac plugin.cpp room.cpp)

meterdesk_add_device(zh-t08r plugin.cpp physics.cpp pushing.cpp)

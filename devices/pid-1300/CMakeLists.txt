meterdesk_add_device(pid-1300 plugin.cpp oven.cpp)

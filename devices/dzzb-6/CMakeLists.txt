meterdesk_add_device(dzzb-6 plugin.cpp synchroniser.cpp)

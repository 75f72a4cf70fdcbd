meterdesk_add_device(dzzb-6-legacy plugin.cpp frames.cpp protocol.cpp server.cpp ../dzzb-6/synchroniser.cpp)

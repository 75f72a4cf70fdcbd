cmake_minimum_required(VERSION 3.22)
project(ExampleMeter LANGUAGES CXX)

find_package(MeterDesk REQUIRED)
meterdesk_add_device(example-meter plugin.h)

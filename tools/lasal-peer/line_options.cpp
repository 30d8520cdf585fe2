#include "lasal-peer/option.hpp"

std::vector<tool::PeerOption> tool::line_options() {
    return {
        {"serial", "DEVICE",
         "Also listens on a serial port, with 57600 baud or as in \"DEVICE;BAUD=115200\""},
        {"modem", "DEVICE", "Also takes the calls of a modem on a serial port"},
        {"line", "TARGET",
         "Also listens on CAN or a driver's line: SLCAN:device, CAN:interface or USBCAN, with options as in "
         "\"CAN:can0;STATION=3\""}};
}

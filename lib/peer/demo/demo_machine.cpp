// A small oven line whose values move, and the names that the vendor manual's examples use.
// It keeps all its state in the peer's variables, so every start begins afresh.
#include "peer/demo/demo_machine.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace {

constexpr uint32_t kCycleMs = 10;
constexpr int32_t kBeltLength = 2000;
constexpr float kRoomTemperature = 20;

int32_t get(lasal_peer* peer, const char* name) {
    int32_t value = 0;
    lasal_peer_get(peer, name, &value);
    return value;
}

float get_real(lasal_peer* peer, const char* name) {
    return std::bit_cast<float>(get(peer, name));
}

int32_t add(lasal_peer* peer, const char* name, int32_t step) {
    const auto sum =
        static_cast<int32_t>(static_cast<uint32_t>(get(peer, name)) + static_cast<uint32_t>(step));
    lasal_peer_set(peer, name, sum);
    return sum;
}

void LASAL_CALLBACK run_cycle(lasal_peer* peer, void* /*user*/) {
    add(peer, "Machine.Cycles", 1);
    if (get(peer, "g_RTRFStart") != 0)
        add(peer, "ClassRealTimeRefreshList1.SrvCounter", 1);

    const bool running = get(peer, "Machine.Running") != 0;
    lasal_peer_set_text(peer, "Machine.Status", running ? "Producing" : "Stopped");
    if (running && add(peer, "Conveyor.Position",
                       get(peer, "Conveyor.Speed") / static_cast<int32_t>(1000 / kCycleMs)) >= kBeltLength) {
        add(peer, "Conveyor.Position", -kBeltLength);
        add(peer, "Machine.Parts", 1);
    }

    // A two-point controller, so the temperature swings about its setpoint.
    const float temperature = get_real(peer, "Oven.Temperature");
    const float excess = temperature - get_real(peer, "Oven.Setpoint");
    const bool heating = running && (excess < -2 || (excess < 2 && get(peer, "Oven.Heating") != 0));
    lasal_peer_set(peer, "Oven.Heating", heating ? 1 : 0);
    lasal_peer_set(
        peer, "Oven.Temperature",
        std::bit_cast<int32_t>(temperature + (heating ? 0.3F : 0) - (temperature - kRoomTemperature) / 1000));
}

int32_t LASAL_CALLBACK limit_speed(lasal_peer* /*peer*/, void* /*user*/, int32_t* speed) {
    return *speed >= 0 && *speed <= 5000 ? 1 : 0;
}

int32_t reply_with(lasal_peer_call* call, int32_t value) {
    std::memcpy(call->result, &value, sizeof value);
    call->result_size = sizeof value;
    return LASAL_PEER_READY;
}

/// Command 0 stays busy for as many polls as its argument says, or until it is killed if that is negative.
/// Command 1 gives the sum of its arguments.
int32_t LASAL_CALLBACK run_job(lasal_peer* peer, void* /*user*/, lasal_peer_call* call) {
    if (call->phase == LASAL_PEER_CALL_KILL) {
        lasal_peer_set(peer, "Class01.PollsLeft", 0);
        return reply_with(call, add(peer, "Class01.Killed", 1));
    }
    if (call->command == 1) {
        uint32_t sum = 0;
        for (uint32_t i = 0; i < call->argument_count; ++i)
            sum += static_cast<uint32_t>(call->arguments[i]);
        return reply_with(call, static_cast<int32_t>(sum));
    }
    if (call->command != 0)
        return LASAL_PEER_ERROR;
    if (call->phase == LASAL_PEER_CALL_NEW)
        lasal_peer_set(peer, "Class01.PollsLeft", call->argument_count > 0 ? call->arguments[0] : 3);
    else if (get(peer, "Class01.PollsLeft") > 0)
        add(peer, "Class01.PollsLeft", -1);
    return get(peer, "Class01.PollsLeft") != 0 ? LASAL_PEER_BUSY
                                               : reply_with(call, add(peer, "Class01.Done", 1));
}

/// Command 1 gives `count` 16-bit samples from `start`: a ramp.
int32_t LASAL_CALLBACK read_trend(lasal_peer* /*peer*/, void* /*user*/, lasal_peer_call* call) {
    if (call->command != 1 || call->argument_count < 2 || call->arguments[1] < 0 || call->arguments[1] > 125)
        return LASAL_PEER_ERROR;
    for (int32_t i = 0; i < call->arguments[1]; ++i) {
        const auto sample =
            static_cast<uint16_t>(static_cast<uint32_t>(call->arguments[0]) + static_cast<uint32_t>(i));
        std::memcpy(call->result + call->result_size, &sample, sizeof sample);
        call->result_size += sizeof sample;
    }
    return LASAL_PEER_READY;
}

void LASAL_CALLBACK echo(lasal_peer* peer, void* /*user*/, uint32_t client, uint32_t command,
                         const uint8_t* data, uint32_t size) {
    lasal_peer_send_direct(peer, client, command, data, size);
}

/// Data that a program finds through a server which shows its address.
struct Member {
    const char* address_server;
    const char* global;
    const char* type;
};

constexpr Member kMembers[] = {
    {"DataClass1.AddrStruct1", "g_StructVar1", "BYTES(48)"},
    {"DataClass1.AddrStruct2", "g_StructVar2", "BYTES(12)"},
    {"DataClass1.AddrArray1", "g_Array1", "BYTES(2048)"},
    {"DataClass1.AddrArray2", "g_Array2", "BYTES(12)"},
};

void LASAL_CALLBACK show_addresses(lasal_peer* peer, void* /*user*/) {
    for (const Member& member : kMembers) {
        uint32_t address = 0;
        lasal_peer_address(peer, member.global, &address);
        lasal_peer_set(peer, member.address_server, static_cast<int32_t>(address));
    }
}

struct Object {
    const char* name;
    const char* class_name;
};

constexpr Object kObjects[] = {
    {"Machine", "OvenLine"},
    {"Conveyor", "Belt"},
    {"Oven", "Heater"},
    {"objRL", "ClassRefreshList"},
    {"StringTest", "String"},
    {"StringR1", "StringRAM"},
    {"DataClass1", "DataClass"},
    {"ClassBigData1", "ClassBigData"},
    {"Class01", "Job"},
    {"Aufzeichnung0", "Trend"},
    {"ClassRealTimeRefreshList1", "ClassRealTimeRefreshList"},
};

struct Server {
    const char* name;
    const char* type;
    uint32_t flags = 0;
    const char* initial = nullptr;
};

constexpr uint32_t kShown = LASAL_PEER_WRITE_PROTECTED;
constexpr uint32_t kKept = LASAL_PEER_RETENTIVE;

constexpr Server kServers[] = {
    {"Machine.Running", "BOOL", 0, "1"},
    {"Machine.Cycles", "DINT", kShown},
    {"Machine.Parts", "DINT", kShown},
    {"Machine.Status", "STRING", kShown, "Producing"},
    {"Machine.Recipe", "DINT", kKept, "1"},
    {"Conveyor.Speed", "DINT", 0, "500"},
    {"Conveyor.Position", "DINT", kShown},
    {"Oven.Setpoint", "REAL", kKept, "180"},
    {"Oven.Temperature", "REAL", kShown, "20"},
    {"Oven.Heating", "BOOL", kShown},
    {"objRL.ServerCmd", "DINT"},
    {"objRL.ServerData", "DINT"},
    {"StringTest.Data", "STRING", 0, "Hello"},
    {"StringR1.Data", "STRING", kKept},
    {"DataClass1.ClassSvr", "DINT"},
    {"Class01.ClassSvr", "DINT"},
    {"Class01.PollsLeft", "DINT", kShown},
    {"Class01.Done", "DINT", kShown},
    {"Class01.Killed", "DINT", kShown},
    {"Aufzeichnung0.ClassSvr", "DINT"},
    {"ClassRealTimeRefreshList1.SrvCounter", "DINT", kShown},
};

}  // namespace

lasal_status program_demo_machine(lasal_peer* peer) {
    lasal_status failure = LASAL_OK;
    const auto check = [&failure](lasal_status status) { failure = std::max(failure, status); };
    // First, so that the address in the manual's memory examples, 0x00401004, lies inside it.
    check(lasal_peer_add_global(peer, "g_BigBuf", "BYTES(100000)"));
    check(lasal_peer_add_global(peer, "g_RTRFStart", "DINT"));
    for (const Object& object : kObjects)
        check(lasal_peer_add_object(peer, object.name, object.class_name));
    for (const Server& server : kServers) {
        check(lasal_peer_add_server(peer, server.name, server.type, server.flags));
        if (server.initial != nullptr)
            check(lasal_peer_set_text(peer, server.name, server.initial));
    }
    for (const Member& member : kMembers) {
        check(lasal_peer_add_global(peer, member.global, member.type));
        check(lasal_peer_add_server(peer, member.address_server, "UDINT", kShown));
    }
    check(lasal_peer_on_write(peer, "Conveyor.Speed", limit_speed, nullptr));
    check(lasal_peer_on_command(peer, "Class01.ClassSvr", run_job, nullptr));
    check(lasal_peer_on_command(peer, "Aufzeichnung0.ClassSvr", read_trend, nullptr));
    check(lasal_peer_add_client(peer, "DataClass1.DataClient", "objRL.ServerData"));
    check(lasal_peer_add_client(peer, "DataClass1.CmdClient", "Class01.ClassSvr"));
    check(lasal_peer_on_init(peer, show_addresses, nullptr));
    check(lasal_peer_on_cycle(peer, kCycleMs, run_cycle, nullptr));
    check(lasal_peer_on_direct(peer, echo, nullptr));
    return failure;
}

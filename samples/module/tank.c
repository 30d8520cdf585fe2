/* An application module: adds a tank that fills up to whatever project the peer runs.
 * Usage: lasal-peer --module libsample_module.so */
#include <lasal/peer.h>
#include <string.h>

enum { CAPACITY = 1000, COMMAND_DRAIN = 1 };

static int32_t get(lasal_peer* peer, const char* name) {
    int32_t value = 0;
    lasal_peer_get(peer, name, &value);
    return value;
}

/* Cyclic work. */
static void LASAL_CALLBACK fill(lasal_peer* peer, void* user) {
    const int32_t level = get(peer, "Tank.Level") + get(peer, "Tank.Inflow");
    (void)user;
    lasal_peer_set(peer, "Tank.Level", level < CAPACITY ? level : CAPACITY);
}

/* A Read method: the value is worked out when somebody asks. */
static int32_t LASAL_CALLBACK percent(lasal_peer* peer, void* user, int32_t stored) {
    (void)user;
    (void)stored;
    return get(peer, "Tank.Level") * 100 / CAPACITY;
}

/* A Write method: refuses what the valve cannot do. */
static int32_t LASAL_CALLBACK check_inflow(lasal_peer* peer, void* user, int32_t* value) {
    (void)peer;
    (void)user;
    return *value >= 0 && *value <= 100;
}

/* A NewInst method: empties the tank, and answers with what it held. */
static int32_t LASAL_CALLBACK command(lasal_peer* peer, void* user, lasal_peer_call* call) {
    const int32_t level = get(peer, "Tank.Level");
    (void)user;
    if (call->command != COMMAND_DRAIN)
        return LASAL_PEER_ERROR;
    lasal_peer_set(peer, "Tank.Level", 0);
    lasal_peer_set(peer, "g_TankDrained", get(peer, "g_TankDrained") + 1);
    memcpy(call->result, &level, sizeof level);
    call->result_size = sizeof level;
    return LASAL_PEER_READY;
}

LASAL_PEER_MODULE(peer) {
    lasal_status status = lasal_peer_add_object(peer, "Tank", "WaterTank");
    if (!status)
        status = lasal_peer_add_server(peer, "Tank.Level", "DINT", LASAL_PEER_WRITE_PROTECTED);
    if (!status)
        status = lasal_peer_add_server(peer, "Tank.Percent", "DINT", LASAL_PEER_WRITE_PROTECTED);
    if (!status)
        status = lasal_peer_add_server(peer, "Tank.Inflow", "DINT", LASAL_PEER_RETENTIVE);
    if (!status)
        status = lasal_peer_add_global(peer, "g_TankDrained", "DINT");
    if (!status)
        status = lasal_peer_on_read(peer, "Tank.Percent", percent, NULL);
    if (!status)
        status = lasal_peer_on_write(peer, "Tank.Inflow", check_inflow, NULL);
    if (!status)
        status = lasal_peer_on_command(peer, "Tank.Level", command, NULL);
    if (!status)
        status = lasal_peer_on_cycle(peer, 10, fill, NULL);
    return status;
}

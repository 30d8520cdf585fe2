#include "cells.h"

#include <stdio.h>
#include <stdlib.h>

#include "lasal/peer.h"

static uint32_t next_values[CELLS_BUSY];

static int32_t LASAL_CALLBACK next_value(lasal_peer* peer, void* user, int32_t stored) {
    uint32_t* next = user;
    const uint32_t value = *next;
    (void)peer;
    (void)stored;
    *next += CELLS_STEP;
    return (int32_t)value;
}

/* `values` is NULL for servers that keep theirs. */
static lasal_status add_object(lasal_peer* peer, const char* kind, unsigned number, uint32_t* values) {
    char name[32];
    snprintf(name, sizeof name, "%s%u", kind, number);
    lasal_status status = lasal_peer_add_object(peer, name, kind);
    for (unsigned server = 0; server < CELLS_PER_OBJECT && !status; ++server) {
        snprintf(name, sizeof name, "%s%u.V%u", kind, number, server);
        status = lasal_peer_add_server(peer, name, "DINT", 0);
        if (!status)
            status = values ? lasal_peer_on_read(peer, name, next_value, &values[server])
                            : lasal_peer_set(peer, name, (int32_t)server);
    }
    return status;
}

LASAL_PEER_MODULE(peer) {
    /* Hundreds of peers start sooner without the busy servers. */
    const unsigned busy = getenv("LASAL_BENCH_STILL") ? 0 : CELLS_BUSY;
    lasal_status status = add_object(peer, "Still", 0, NULL);
    for (unsigned number = 0; number < busy; ++number)
        next_values[number] = number;
    for (unsigned first = 0; first < busy && !status; first += CELLS_PER_OBJECT)
        status = add_object(peer, "Busy", first / CELLS_PER_OBJECT, &next_values[first]);
    return status;
}

// The C functions that the library calls back. `user` is the Python callable.
#pragma once

#include "glue/interpreter.hpp"
// Python.h must come first.
#include <lasal/lasal.h>
#include <lasal/peer.h>

namespace glue {

void on_change(void* user, const lasal_change* change);
void on_link(void* user, int32_t up, const char* reason);
void on_log(void* user, int32_t level, const char* message);
void release(void* user);

// These run inside a call, and an exception ends that call.
int32_t on_progress(void* user, uint64_t done, uint64_t total);
void on_file(void* user, const char* name, const lasal_file* file);
uint32_t on_transfer(void* user, uint32_t value, uint32_t state);

void on_refresh(void* user, uint32_t address, uint32_t id, int32_t data);
void on_packet(void* user, uint32_t type, uint32_t command, const uint8_t* data, uint32_t size);
/// Makes a C function of the vendor's callback type `type`. It lives at least as long as `thunk`.
bool make_thunk(const char* type, PyObject* callable, Object& thunk, void*& address);

int32_t on_peer_read(lasal_peer* peer, void* user, int32_t stored);
int32_t on_peer_write(lasal_peer* peer, void* user, int32_t* value);
int32_t on_peer_command(lasal_peer* peer, void* user, lasal_peer_call* call);
void on_peer_work(lasal_peer* peer, void* user);
void on_peer_direct(lasal_peer* peer, void* user, uint32_t client, uint32_t command, const uint8_t* data,
                    uint32_t size);

}  // namespace glue

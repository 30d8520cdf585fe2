#pragma once

#include "drivers/repeater/wire.hpp"

namespace lsl::repeater {

/// The dialling side's talk with a repeater. It reads no byte beyond a message, so the stream can go on to
/// carry a controller's protocols.
class Handshake {
public:
    /// Waits for the greeting: a port that sends none is sent nothing. `id` is for the errors.
    Handshake(Stream& stream, uint32_t id, Deadline deadline, Cancel cancel);

    void send(Type type, ByteView body);
    /// The body of the next message, which must have that type. A refusal throws error_for() it.
    Bytes expect(Type type);

private:
    Stream& stream_;
    uint32_t id_;
    Deadline deadline_;
    Cancel cancel_;
};

/// Nothing if no message has begun by `begun_by`; one that has must be whole by `whole_by`.
std::optional<Message> receive_message(Stream& stream, Deadline begun_by, Deadline whole_by,
                                       const Cancel& cancel = {});

/// Turns a fresh stream to a repeater into one to a port of the controller with that id.
void connect_through(Stream& stream, uint32_t id, Port port, Deadline deadline, const Cancel& cancel);

}  // namespace lsl::repeater

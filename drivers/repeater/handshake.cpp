#include "drivers/repeater/handshake.hpp"

#include "drivers/receive.hpp"
#include "drivers/repeater/bodies.hpp"

namespace lsl::repeater {
namespace {

/// False at the deadline.
bool fill(Stream& stream, ByteSpan buffer, Deadline deadline, const Cancel& cancel) {
    try {
        receive_exactly(stream, buffer, {deadline, cancel});
        return true;
    } catch (const Error& error) {
        if (error.code() != Code::ReadTimeout)
            throw;
        return false;
    }
}

/// To a caller, a stream that ends during the handshake is a connect that failed.
template <typename Step>
auto while_connecting(std::string_view context, Step step) {
    try {
        return step();
    } catch (const Error& error) {
        if (error.code() != Code::ConnectionReset)
            throw;
        fail(Code::ConnectFailed, "{}: {}", context, error.what());
    }
}

}  // namespace

Handshake::Handshake(Stream& stream, uint32_t id, Deadline deadline, Cancel cancel)
    : stream_(stream), id_(id), deadline_(deadline), cancel_(std::move(cancel)) {
    std::array<uint8_t, kGreetingSize> bytes{};
    const bool whole = while_connecting("the port did not greet as a lasal-repeater",
                                        [&] { return fill(stream_, bytes, deadline_, cancel_); });
    if (!whole || !as_text(bytes).starts_with(kMagic))
        fail(Code::ConnectFailed,
             "the port did not greet as a lasal-repeater, so nothing was sent to it; check the port ({} by "
             "default). SIGMATEK's own repeater cannot be used",
             kDefaultPort);
    if (const auto refusal = static_cast<Refusal>(bytes.back()); refusal != Refusal::None)
        throw error_for(refusal, id_);
}

void Handshake::send(Type type, ByteView body) {
    while_connecting("the repeater hung up", [&] { stream_.send(encode(type, body), deadline_); });
}

Bytes Handshake::expect(Type type) {
    std::optional<Message> message = while_connecting(
        "the repeater hung up", [&] { return receive_message(stream_, deadline_, deadline_, cancel_); });
    if (!message)
        fail(Code::ConnectFailed, "the repeater or controller {} did not answer in time; check the network",
             id_);
    if (message->type == Type::Refused)
        throw error_for(read_refusal(message->body), id_);
    if (message->type != type)
        fail(Code::ConnectFailed, "the repeater sent message {} where {} was due",
             static_cast<int>(message->type), static_cast<int>(type));
    return std::move(message->body);
}

std::optional<Message> receive_message(Stream& stream, Deadline begun_by, Deadline whole_by,
                                       const Cancel& cancel) {
    uint8_t type = 0;
    if (!fill(stream, {&type, 1}, begun_by, cancel))
        return std::nullopt;
    const auto read_rest = [&](ByteSpan part) {
        if (!fill(stream, part, whole_by, cancel))
            fail(Code::ConnectionReset, "a message from the repeater broke off");
    };
    uint8_t size = 0;
    read_rest({&size, 1});
    Message message{static_cast<Type>(type), Bytes(size)};
    read_rest(message.body);
    return message;
}

void connect_through(Stream& stream, uint32_t id, Port port, Deadline deadline, const Cancel& cancel) {
    Handshake handshake(stream, id, deadline, cancel);
    handshake.send(Type::Connect, body_of(write_connect, {id, port}));
    handshake.expect(Type::Connected);
}

}  // namespace lsl::repeater

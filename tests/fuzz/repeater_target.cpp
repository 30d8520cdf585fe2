// A running repeater, with several connections that the input steers. Each piece of the input is one step.
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include "drivers/repeater/bodies.hpp"
#include "fuzz/target.hpp"
#include "repeater/controller_list.hpp"
#include "repeater/server.hpp"
#include "support/folders.hpp"

namespace fuzz {
namespace {

using namespace lsl;
using namespace lsl::repeater;

constexpr size_t kMaxSteps = 40;
constexpr int kPatienceMs = 20'000;
/// The ids up to this one are on the list. The input can call this one, but not log in as it.
constexpr uint32_t kBystander = 3;

const scram::ClientKeys& keys() {
    static const scram::ClientKeys all("password", {kMinRounds, {}});
    return all;
}

/// One connection to the repeater, which sorts what it hears.
class Caller {
public:
    explicit Caller(uint16_t port) : socket_(socket(AF_INET, SOCK_STREAM, 0)) {
        const int on = 1;
        setsockopt(socket_, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
        // It ends with a reset, which leaves no port in TIME_WAIT.
        const linger at_once{1, 0};
        setsockopt(socket_, SOL_SOCKET, SO_LINGER, &at_once, sizeof at_once);
        const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}, {}};
        require(connect(socket_, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0,
                "a repeater accepts connections");
        while (unread_.size() < kGreetingSize)
            require(receive(kPatienceMs), "a repeater greets");
        require(as_text(unread_).starts_with(kMagic), "a greeting begins with its mark");
        unread_.clear();
    }
    ~Caller() { close(socket_); }
    Caller(const Caller&) = delete;
    Caller& operator=(const Caller&) = delete;

    void send(ByteView bytes) {
        ::send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
        Writer(sent_).bytes(bytes);
    }

    /// The next message; nothing if none comes in that time, the connection ends, or it has been joined.
    std::optional<Message> next(int wait_ms) {
        while (joined_ || unread_.size() < kHeaderSize || unread_.size() < kHeaderSize + unread_[1])
            if (!receive(joined_ ? 0 : wait_ms))
                return std::nullopt;
        Reader in(unread_);
        Message message{static_cast<Type>(in.u8()), to_bytes(in.bytes(in.u8()))};
        unread_ = to_bytes(in.rest());
        joined_ = message.type == Type::Connected;
        if (message.type == Type::Call)
            require_no_refusal([&] { ticket = read_call(message.body).ticket; });
        require(message.type != Type::Welcome || has_proved_, "nobody logs in without the password");
        return message;
    }

    /// As a controller does. The connection must be fresh.
    bool log_in(uint32_t id) {
        Bytes transcript = body_of(write_registration, {id, UINT16_MAX, {}});
        send(encode(Type::Register, transcript));
        const auto challenge = next(kPatienceMs);
        if (challenge.value().type != Type::Challenge)
            return false;
        Writer(transcript).bytes(challenge->body);
        has_proved_ = true;
        send(encode(Type::Proof, keys().proof(transcript)));
        return next(kPatienceMs).value().type == Type::Welcome;
    }

    /// What it has heard since it was joined to another.
    ByteView relayed() const { return joined_ ? ByteView(unread_) : ByteView(); }
    /// What it has sent behind its first message.
    ByteView to_relay() const {
        const size_t first = sent_.size() < kHeaderSize ? SIZE_MAX : kHeaderSize + sent_[1];
        return ByteView(sent_).subspan(std::min(first, sent_.size()));
    }

    /// Of the last call that it has heard.
    Token ticket{};

private:
    bool receive(int wait_ms) {
        pollfd readable{socket_, POLLIN, 0};
        std::array<uint8_t, 4096> buffer{};
        int ready = 0;
        while ((ready = poll(&readable, 1, wait_ms)) < 0) {
            // libFuzzer's timer has interrupted it.
        }
        const ssize_t count = ready == 0 ? 0 : recv(socket_, buffer.data(), buffer.size(), 0);
        if (count > 0)
            Writer(unread_).bytes(ByteView(buffer).first(static_cast<size_t>(count)));
        return count > 0;
    }

    const int socket_;
    Bytes unread_;
    Bytes sent_;
    bool joined_ = false;
    bool has_proved_ = false;
};

/// A fresh repeater for each input, with limits that four connections can reach.
class Exchange {
public:
    Exchange() : server_({list(), "127.0.0.1", 0, 100, 2}, require_no_error), bystander_(server_.port()) {
        require(bystander_.log_in(kBystander), "a controller on the list logs in");
    }

    /// A step is the letter of its kind, a byte that chooses the connection, and the rest.
    void take_step(Reader in) {
        const auto kind = static_cast<char>(in.u8());
        std::optional<Caller>& caller = callers_.at(in.u8() % callers_.size());
        if (caller && (kind == 'h' || kind == 'l')) {
            gone_.push_back(to_bytes(caller->to_relay()));
            caller.reset();
        }
        if (!caller && kind != 'h')
            caller.emplace(server_.port());
        if (kind == 'l') {
            caller->log_in(in.u8() % kBystander);
        } else if (kind == 'm' || kind == 't') {
            const auto type = static_cast<Type>(in.u8());
            caller->send(encode(type, Fields().bytes(kind == 't' ? ticket_ : ByteView()).bytes(in.rest())));
        } else if (kind != 'h') {
            caller->send(in.rest());
        }
        settle();
    }

private:
    static Path list() {
        static const test::TempFolder folder;
        if (!std::filesystem::exists(folder / "list"))
            for (uint32_t id = 1; id <= kBystander; ++id)
                add_to_list(folder / "list", id, keys().verifier(), "", false);
        return folder / "list";
    }

    static void require_no_error(LogLevel level, const std::string& text) {
        require(level != LogLevel::Error, text);
    }

    /// The repeater has one thread, so by the bystander's second answer it has dealt with the step.
    void settle() {
        for (int round = 0; round < 2; ++round) {
            bystander_.send(encode(Type::Ping));
            for (std::optional<Message> heard; !heard || heard->type != Type::Pong;)
                require((heard = hear(bystander_, kPatienceMs)).has_value(), "the others are still served");
        }
        for (std::optional<Caller>& caller : callers_) {
            while (caller && hear(*caller, 0)) {
            }
            if (caller && !caller->relayed().empty())
                require(was_sent(caller->relayed(), *caller), "a stream is relayed as it was sent");
        }
    }

    std::optional<Message> hear(Caller& caller, int wait_ms) {
        std::optional<Message> message = caller.next(wait_ms);
        if (message && message->type == Type::Call)
            ticket_ = caller.ticket;
        return message;
    }

    bool was_sent(ByteView bytes, const Caller& receiver) const {
        const auto begins = [bytes](ByteView sent) { return as_text(sent).starts_with(as_text(bytes)); };
        return std::any_of(gone_.begin(), gone_.end(), begins) ||
               std::any_of(callers_.begin(), callers_.end(), [&](const std::optional<Caller>& other) {
                   return other && &*other != &receiver && begins(other->to_relay());
               });
    }

    Server server_;
    Caller bystander_;
    std::array<std::optional<Caller>, 4> callers_;
    /// What those that have hung up had sent to be relayed.
    std::vector<Bytes> gone_;
    /// Of the last call that anybody has heard, which mutation would never guess.
    Token ticket_{};
};

/// The steps: 'l' logs in with the password, 'm' sends a message, 't' one that begins with the last ticket,
/// 'h' hangs up, and any other sends its bytes as they are.
void conversation(ByteView input) {
    const OwnSockets own_sockets;
    std::vector<ByteView> steps = pieces(input);
    steps.resize(std::min(steps.size(), kMaxSteps));
    Exchange exchange;
    for (const ByteView step : steps)
        exchange.take_step(Reader(step));
}

}  // namespace

Target repeater_target() {
    return {{'S', conversation}};
}

}  // namespace fuzz

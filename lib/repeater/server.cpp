#include "repeater/server.hpp"

#include <boost/asio/io_context.hpp>
#include <set>
#include <thread>
#include <utility>

#include "drivers/repeater/bodies.hpp"
#include "drivers/tcp/tcp.hpp"
#include "repeater/attempts.hpp"
#include "repeater/controller_list.hpp"
#include "repeater/line.hpp"

namespace lsl::repeater {
namespace {

namespace asio = boost::asio;
namespace fs = std::filesystem;
using asio::ip::tcp;
using boost::system::error_code;
using std::chrono::seconds;

constexpr Millis kListPoll{500};
constexpr Millis kAcceptPause{50};
constexpr uint16_t kMaxSilence = 7200;
/// How long a controller has to show that it is still there when another wants its id.
constexpr seconds kProbeTime{3};

struct Controller {
    Line::Pointer line;
    Verifier verifier;
    /// How long it may be silent.
    seconds silence;
    std::set<Line::Pointer> clients = {};
    /// Those of the clients that wait for its answer, by ticket.
    std::set<Token> calls = {};
    bool probed = false;
};

struct Login {
    uint32_t id;
    seconds silence;
    Bytes transcript;
};

struct Waiting {
    Line::Pointer client;
    uint32_t id;
};

}  // namespace

class Server::Exchange {
public:
    Exchange(ServerSettings settings, LogSink log) : settings_(std::move(settings)), log_(std::move(log)) {
        list_stamp_ = stamp_of_list();
        list_ = read_list(settings_.list);
        listen();
        accept();
        watch_list();
        thread_ = std::thread([this] { run(); });
    }

    ~Exchange() {
        io_.stop();
        thread_.join();
        // Lines that are about to be joined hold each other until they are closed.
        while (!controllers_.empty())
            controllers_.begin()->second.line->close();
    }

    uint16_t port() const { return port_; }

private:
    using Stamp = std::pair<fs::file_time_type, uintmax_t>;

    template <typename... Args>
    void note(LogLevel level, fmt::format_string<Args...> message, Args&&... args) const {
        log_(level, fmt::format(message, std::forward<Args>(args)...));
    }

    void run() {
        while (!io_.stopped()) {
            try {
                io_.run();
            } catch (...) {
                note(LogLevel::Error, "{}", current_error().what());
            }
        }
    }

    void listen() {
        const tcp::endpoint at(
            asio::ip::make_address(resolve_host(settings_.bind, deadline_in(Millis(5000))).front()),
            settings_.port);
        try {
#ifdef _WIN32
            // There, reusing the address would let two servers share the port.
            acceptor_ = tcp::acceptor(io_, at, false);
#else
            acceptor_ = tcp::acceptor(io_, at, true);
#endif
        } catch (const boost::system::system_error& error) {
            fail(Code::AccessDenied, "cannot listen on {}:{} ({}); choose another --bind or --port",
                 settings_.bind, settings_.port, error.code().message());
        }
        port_ = acceptor_.local_endpoint().port();
    }

    void accept() {
        acceptor_.async_accept([this](error_code error, tcp::socket socket) {
            if (!error) {
                accept();
                return greet(std::make_shared<Line>(std::move(socket)));
            }
            // Out of descriptors, most likely.
            accept_pause_.expires_after(kAcceptPause);
            accept_pause_.async_wait([this](error_code) { accept(); });
        });
    }

    void greet(const Line::Pointer& line) {
        const auto others = handshakes_.find(line->host());
        if (connections_ >= settings_.max_connections ||
            (others != handshakes_.end() && others->second.size() >= settings_.max_handshakes)) {
            note(LogLevel::Debug, "refused {}: too many connections", line->host());
            return line->finish(greeting(Refusal::Busy));
        }
        ++connections_;
        handshakes_[line->host()].insert(line.get());
        line->on_close([this, closed = line.get()] {
            --connections_;
            end_handshake(*closed);
        });
        line->limit(settings_.handshake_time);
        line->send(greeting(Refusal::None));
        line->receive([this](const Line::Pointer& from, const Message& message) { begin(from, message); });
    }

    void end_handshake(const Line& line) {
        const auto found = handshakes_.find(line.host());
        if (found != handshakes_.end() && found->second.erase(&line) != 0 && found->second.empty())
            handshakes_.erase(found);
    }

    void begin(const Line::Pointer& line, const Message& message) {
        if (message.type == Type::Register)
            challenge(line, message.body);
        else if (message.type == Type::Connect)
            call(line, read_connect(message.body));
        else if (message.type == Type::Answer)
            join(line, read_ticket(message.body));
        else
            line->refuse(Refusal::Malformed);
    }

    void refuse(Line& line, Refusal reason, uint32_t id) const {
        // Whoever keeps trying must not fill the log.
        const bool repeats = reason == Refusal::TooManyAttempts || reason == Refusal::Absent;
        note(repeats ? LogLevel::Debug : LogLevel::Info, "refused {}: {}", line.host(),
             error_for(reason, id).what());
        line.refuse(reason);
    }

    /// Null if the line has been refused.
    const Verifier* look_up(Line& line, uint32_t id) {
        if (!attempts_.allows(line.host(), id, Clock::now())) {
            refuse(line, Refusal::TooManyAttempts, id);
            return nullptr;
        }
        if (stamp_of_list() != list_stamp_)
            reload_list();
        if (const auto entry = list_.find(id); entry != list_.end())
            return &entry->second.verifier;
        attempts_.unknown_id(line.host(), id, Clock::now());
        refuse(line, Refusal::UnknownId, id);
        return nullptr;
    }

    // Controllers.

    void challenge(const Line::Pointer& line, ByteView request) {
        const Registration registration = read_registration(request);
        const uint32_t id = registration.id;
        const seconds silence(std::clamp<uint16_t>(registration.silence, 1, kMaxSilence));
        const Verifier* verifier = look_up(*line, id);
        if (verifier == nullptr)
            return;
        const Bytes body =
            body_of(write_challenge, {verifier->recipe.iterations, verifier->recipe.salt, random_token()});
        line->send(encode(Type::Challenge, body));
        const Login login{id, silence, to_bytes(Fields().bytes(request).bytes(body))};
        line->receive(
            [this, login](const Line::Pointer& from, const Message& proof) { log_in(from, login, proof); });
    }

    void log_in(const Line::Pointer& line, const Login& login, const Message& proof) {
        if (proof.type != Type::Proof)
            return line->refuse(Refusal::Malformed);
        // Once more, since guesses may run side by side and the list may have changed.
        const Verifier* verifier = look_up(*line, login.id);
        if (verifier == nullptr)
            return;
        if (!verifier->accepts(read_digest(proof.body), login.transcript)) {
            attempts_.wrong_password(line->host(), login.id, Clock::now());
            return refuse(*line, Refusal::WrongPassword, login.id);
        }
        const auto [entry, is_new] =
            controllers_.try_emplace(login.id, Controller{line, *verifier, login.silence});
        if (!is_new) {
            probe(entry->second);
            return refuse(*line, Refusal::DuplicateId, login.id);
        }
        end_handshake(*line);
        line->on_close([this, id = login.id] { log_out(id); });
        line->send(encode(Type::Welcome, verifier->signature(login.transcript)));
        note(LogLevel::Info, "controller {} logged in from {} ({} in all)", login.id, line->host(),
             controllers_.size());
        attend(line, login.id);
    }

    /// The newcomer may be the same controller, whose old connection died unnoticed.
    static void probe(Controller& controller) {
        if (std::exchange(controller.probed, true))
            return;
        controller.line->limit(kProbeTime);
        controller.line->send(encode(Type::Ping));
    }

    void attend(const Line::Pointer& line, uint32_t id) {
        if (!line->is_open())
            return;
        Controller& controller = controllers_.at(id);
        controller.probed = false;
        line->limit(controller.silence);
        line->receive([this, id](const Line::Pointer& from, const Message& message) {
            if (message.type == Type::Ping)
                from->send(encode(Type::Pong));
            else if (message.type == Type::Decline)
                pass_refusal_on(id, read_decline(message.body));
            attend(from, id);
        });
    }

    /// Its streams end with it: nothing else would tell that they are dead, or no longer allowed.
    void log_out(uint32_t id) {
        const auto entry = controllers_.extract(id);
        note(LogLevel::Info, "controller {} left ({} in all)", id, controllers_.size());
        for (const Token& ticket : entry.mapped().calls)
            if (const auto waiting = waiting_.extract(ticket))
                waiting.mapped().client->refuse(Refusal::Absent);
        for (const Line::Pointer& client : entry.mapped().clients)
            if (client->is_open())
                client->close();
    }

    // Clients.

    void call(const Line::Pointer& client, const Connect& wish) {
        const uint32_t id = wish.id;
        if (look_up(*client, id) == nullptr)
            return;
        const auto found = controllers_.find(id);
        if (found == controllers_.end() || !found->second.line->is_open())
            return refuse(*client, Refusal::Absent, id);
        Controller& controller = found->second;
        if (controller.clients.size() >= settings_.max_streams)
            return refuse(*client, Refusal::ControllerBusy, id);

        const Token ticket = random_token();
        end_handshake(*client);
        waiting_[ticket] = {client, id};
        controller.calls.insert(ticket);
        controller.clients.insert(client);
        client->on_close([this, id, ticket, closed = client.get()] {
            end_wait(ticket);
            if (const auto owner = controllers_.find(id); owner != controllers_.end())
                owner->second.clients.erase(closed->shared_from_this());
        });
        client->limit(settings_.handshake_time,
                      [this, id](Line& line) { refuse(line, Refusal::NoAnswer, id); });
        controller.line->send(encode(Type::Call, body_of(write_call, {ticket, wish.port, client->host()})));
    }

    /// The client that had the ticket, which is void from now on; null if none waits any more.
    Line::Pointer end_wait(const Token& ticket) {
        const auto entry = waiting_.extract(ticket);
        if (!entry)
            return nullptr;
        controllers_.at(entry.mapped().id).calls.erase(ticket);
        return entry.mapped().client->is_open() ? entry.mapped().client : nullptr;
    }

    void join(const Line::Pointer& answer, const Token& ticket) {
        const auto waiting = waiting_.find(ticket);
        const uint32_t id = waiting == waiting_.end() ? 0 : waiting->second.id;
        const Line::Pointer client = end_wait(ticket);
        if (!client)
            return answer->refuse(Refusal::NoAnswer);
        end_handshake(*answer);
        note(LogLevel::Info, "joined {} to controller {}", client->host(), id);
        Line::join(client, answer);
    }

    void pass_refusal_on(uint32_t id, const Decline& decline) {
        if (!controllers_.at(id).calls.contains(decline.ticket))
            return;
        if (const Line::Pointer client = end_wait(decline.ticket))
            refuse(*client, decline.reason, id);
    }

    // The list.

    Stamp stamp_of_list() const {
        std::error_code ignored;
        return {fs::last_write_time(settings_.list, ignored), fs::file_size(settings_.list, ignored)};
    }

    void watch_list() {
        list_timer_.expires_after(kListPoll);
        list_timer_.async_wait([this](error_code) {
            watch_list();
            if (stamp_of_list() != list_stamp_ || !list_fault_.empty())
                reload_list();
        });
    }

    void reload_list() {
        list_stamp_ = stamp_of_list();
        try {
            list_ = read_list(settings_.list);
            list_fault_.clear();
        } catch (const std::exception& error) {
            if (std::exchange(list_fault_, error.what()) != error.what())
                note(LogLevel::Error, "{}; the list as it was before stays in force", error.what());
            return;
        }
        note(LogLevel::Info, "read the list again: {} ids", list_.size());
        std::vector<std::pair<Line::Pointer, Refusal>> revoked;
        for (const auto& [id, controller] : controllers_) {
            if (!list_.contains(id))
                revoked.emplace_back(controller.line, Refusal::UnknownId);
            else if (!same(list_.at(id).verifier, controller.verifier))
                revoked.emplace_back(controller.line, Refusal::WrongPassword);
        }
        for (const auto& [line, reason] : revoked)
            line->refuse(reason);
    }

    const ServerSettings settings_;
    const LogSink log_;
    asio::io_context io_{1};
    tcp::acceptor acceptor_{io_};
    asio::steady_timer accept_pause_{io_};
    asio::steady_timer list_timer_{io_};
    uint16_t port_ = 0;

    ControllerList list_;
    Stamp list_stamp_;
    std::string list_fault_;
    Attempts attempts_;
    size_t connections_ = 0;
    std::map<std::string, std::set<const Line*>> handshakes_;
    std::map<uint32_t, Controller> controllers_;
    std::map<Token, Waiting> waiting_;
    std::thread thread_;
};

Server::Server(ServerSettings settings, LogSink log)
    : exchange_(std::make_unique<Exchange>(std::move(settings), std::move(log))) {}

Server::~Server() = default;

uint16_t Server::port() const {
    return exchange_->port();
}

}  // namespace lsl::repeater

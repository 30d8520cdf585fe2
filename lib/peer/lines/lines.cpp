#include <list>

#include "drivers/serial/modem.hpp"
#include "drivers/serial/serial_line.hpp"
#include "peer/lines/listener.hpp"
#include "peer/peer.hpp"

namespace lsl::peer {
namespace {

Line parse(const std::string& text) {
    ConnectionString target(text);
    auto line = parse_line(target, link::Role::Peer);
    if (!line || target.scheme == "COMM")
        fail(Code::WrongParameter,
             "{} is no line to listen on; name SLCAN:device, CAN:interface, USBCAN, or a driver's line",
             target.label);
    target.options.require_all_taken("docs/serial-and-can.md lists the options");
    return std::move(*line);
}

class Lines final : public Attachment {
public:
    ~Lines() override {
        stopping_ = true;
        listeners_.clear();
    }

    bool set_option(std::string_view name, std::string_view value) override {
        if (name == "serial")
            lines_.push_back(parse("SERIAL:" + std::string(value)));
        else if (name == "line")
            lines_.push_back(parse(std::string(value)));
        else if (name == "modem")
            modems_.emplace_back(value);
        else
            return false;
        return true;
    }

    void open(Peer& peer) override {
        for (const Line& line : lines_) {
            if (peer.settings().stock && line.is_can)
                fail(Code::WrongParameter,
                     "the stock profile has no CAN: the vendor's protocol there is unpublished");
            listeners_.emplace_back(peer, line, line.open());
        }
        for (const std::string& description : modems_)
            listeners_.emplace_back(peer, answering_line(description), std::nullopt);
    }

    std::optional<uint64_t> query(std::string_view name) override {
        if (name != "retransmissions")
            return std::nullopt;
        uint64_t sum = 0;
        for (const Listener& listener : listeners_)
            sum += listener.losses();
        return sum;
    }

private:
    /// A line that is open for the length of each call.
    Line answering_line(const std::string& description) {
        // So that a wrong port fails the start.
        const std::string device = Modem(description).device();
        Line line = modem_line(link::Role::Peer, [this, description] {
            const auto modem = std::make_shared<Modem>(description);
            modem->answer([this] { return stopping_.load(); });
            return modem;
        });
        line.device = device;
        return line;
    }

    std::vector<Line> lines_;
    std::vector<std::string> modems_;
    std::atomic<bool> stopping_{false};
    std::list<Listener> listeners_;
};

}  // namespace

std::unique_ptr<Attachment> make_lines() {
    return std::make_unique<Lines>();
}

}  // namespace lsl::peer

// A peer behind a cable, with a handle of each kind, for the operations whose exchange is cut.
#pragma once

#include <cstring>

#include "Lasal32/Lasal32.h"
#include "drivers/tls/scram.hpp"
#include "lasal/inspect.h"
#include "reliability/cable.hpp"
#include "repeater/rigs.hpp"
#include "security/identity.hpp"
#include "support/client.hpp"

namespace test {

/// What an operation works on.
enum class Handle { Block, Native, List, Direct };

enum Trait : unsigned {
    // The ways to connect that it is tried with. With none named, it is the default of its API.
    kStaysLost = 1,
    kReconnects = 2,
    kViaComlink = 4,
    kEveryWay = kStaysLost | kReconnects | kViaComlink,
    kPeerOnly = 8,
    /// It has an effect but no argument that could carry the mark. So to succeed after a cut is to repeat it.
    kUnmarked = 16,
    /// It opens or closes the handle, which may therefore be unusable afterwards.
    kLifeCycle = 32,
    /// The application may be stopped afterwards.
    kStops = 64,
    /// The peer has a password and TLS.
    kGuarded = 128,
    /// The cable carries TLS, or leads to a repeater.
    kOverTls = 256,
    kRelayed = 512,
};

struct Operation {
    /// The export, and perhaps more words.
    std::string name;
    unsigned traits;
    std::function<bool()> call;
    /// Whether the result of a call that succeeded is right. Without it, `out` has to be as in an uncut call.
    std::function<bool()> is_right = {};
    std::function<bool()> prepare = {};
};

struct Family {
    std::string name;
    Handle handle;
    std::vector<Operation> operations;
};

class CutRig {
public:
    CutRig() = default;
    CutRig(const CutRig&) = delete;
    CutRig& operator=(const CutRig&) = delete;
    ~CutRig() {
        lasal_close(plc);
        LslLibraryExit();
        std::error_code ignored;
        fs::remove_all(root, ignored);
    }

protected:
    void start(const std::string& profile, unsigned traits) {
        Peer::Options options{{"profile", profile}, {"root", root}, {"max-connections", "1000"}};
        if (profile == "full")
            options["direct-port"] = "0";
        if ((traits & kGuarded) != 0) {
            // The fewest iterations that a client takes.
            fs::create_directories(root);
            lsl::scram::save_verifier(root / "hash", lsl::scram::ClientKeys("pw", {4096, {}}).verifier());
            options =
                identity.emplace("plc").peer_options({{"root", root}, {"password-file", root / "hash"}});
        }
        if ((traits & kOverTls) != 0)
            options = identity.emplace("plc").peer_options(options);
        writes_.last = 0;
        peer.emplace(options, [](lasal_peer* made) {
            Peer::check(lasal_peer_on_write(made, "objRL.ServerData", note_write, &writes_));
        });
        lay_cable(traits);
        server = peer->address("objRL.ServerData");
        job = peer->address("Class01.ClassSvr");
        text = peer->address("StringTest.Data");
        global = peer->address("g_BigBuf");
        client = peer->address("DataClass1.DataClient");
        entry = {server, LSL_RL_TYPE_SERVER, 0};
    }

    /// Four letters that no round has had, as text and as a number. What reads has to find them there; what
    /// writes has to send them, and only once.
    void next_mark() {
        ++round_;
        mark = {'Q', letter(round_), letter(round_ / 26), letter(round_ / 26 / 26)};
        std::memcpy(&number, mark.data(), sizeof number);
        long_text = mark + std::string(86, '.');
        block = mark + std::string(256, '.');
        out.fill('?');
    }

    // An operation's preparations.
    bool set_server() const { return peer->set("objRL.ServerData", static_cast<int32_t>(number)), true; }
    bool set_text() const { return set_bytes("StringTest.Data", block); }
    bool set_global() const { return set_bytes("g_BigBuf", block); }
    bool set_file() const { return write_file(remote("F"), mark), true; }
    bool set_old_file() const { return write_file(remote("F"), "old"), write_file(local, "old"), true; }
    bool stop() const { return lasal_peer_reset(peer->handle()) == LASAL_OK; }
    bool run() const { return lasal_peer_run(peer->handle()) == LASAL_OK; }
    bool set_bytes(const char* name, const std::string& content) const {
        return lasal_peer_set_bytes(peer->handle(), name, content.data(), size_of(content)) == LASAL_OK;
    }

    // Its checks.
    bool got(const std::string& expected) const {
        return std::string(out.data(), expected.size()) == expected;
    }
    bool holds(const char* name, const std::string& expected) const {
        std::string content(100'000, '\0');
        uint32_t size = 0;
        lasal_peer_get_bytes(peer->handle(), name, content.data(), size_of(content), &size);
        return content.starts_with(expected);
    }
    bool server_is_set() const { return peer->get("objRL.ServerData") == static_cast<int32_t>(number); }
    bool was_written() const { return writes_.last == static_cast<int32_t>(number); }
    bool was_written_twice() const { return writes_.twice; }
    bool state_is(uint64_t state) const { return peer->query("cpu-state") == state; }

    static uint32_t size_of(const std::string& content) { return static_cast<uint32_t>(content.size()); }
    fs::path remote(const std::string& name) const { return root / "C" / name; }
    std::string target() const { return cable->target(";TIMEOUT=20000;LINK_TIMEOUT=600000" + route_ + way); }

    /// `out` from a byte on, as whatever a function wants there.
    template <typename T = char>
    T* at(size_t offset = 0) {
        return reinterpret_cast<T*>(&out.at(offset));
    }
    uint8_t* bytes() { return at<uint8_t>(); }
    uint32_t* word(size_t index = 0) { return at<uint32_t>(4 * index); }
    int32_t* result() { return at<int32_t>(400); }

    /// Moves a value that was read to `out`.
    bool keep(lasal_status status, lasal_value& value) {
        if (status == LASAL_OK && value.data != nullptr)
            std::memcpy(out.data(), value.data, std::min(value.size, out.size()));
        else if (status == LASAL_OK)
            *word() = static_cast<uint32_t>(value.integer);
        lasal_value_clear(&value);
        return status == LASAL_OK;
    }

    /// In memory where there is such a folder, since each upload and download waits for the disk.
    const fs::path root = (fs::is_directory("/dev/shm") ? "/dev/shm" : fs::temp_directory_path()) /
                          ("lasal-cuts-" + std::to_string(std::random_device()()));
    const fs::path local = root / "local";
    std::optional<Identity> identity;
    std::optional<Repeater> repeater;
    std::optional<Peer> peer;
    std::optional<Cable> cable;
    /// Options for the connection string.
    std::string way;

    lasal_plc plc = 0;
    int32_t list = 0;
    int32_t direct = -1;
    uint32_t server = 0, job = 0, text = 0, global = 0, client = 0;
    SRLVarInfo entry{};

    std::string mark;
    uint32_t number = 0;
    /// These begin with the mark. One takes two requests to write; the other also to read.
    std::string long_text, block;
    alignas(8) std::array<char, 512> out{};

private:
    struct Writes {
        std::atomic<int32_t> last;
        std::atomic<bool> twice;
    };

    /// It sees what the cable cannot, under TLS.
    static int32_t note_write(lasal_peer* /*peer*/, void* user, int32_t* value) {
        auto& writes = *static_cast<Writes*>(user);
        if (writes.last.exchange(*value) == *value)
            writes.twice = true;
        return 1;
    }

    void lay_cable(unsigned traits) {
        if ((traits & kRelayed) != 0) {
            repeater.emplace().take_in(*peer);
            cable.emplace(repeater->port(), 1);
            route_ = ";PLCID=" + std::to_string(Repeater::kId);
        } else if ((traits & kOverTls) != 0) {
            cable.emplace(static_cast<uint16_t>(peer->query("tls-port")));
            route_ = ";TLS;FINGERPRINT=" + identity->fingerprint;
        } else {
            cable.emplace(peer->port());
        }
    }

    static char letter(unsigned count) { return static_cast<char>('A' + count % 26); }

    unsigned round_ = 0;
    std::string route_;
    /// It outlasts the peer, which may still be running a write that was cut.
    static inline Writes writes_;
};

}  // namespace test

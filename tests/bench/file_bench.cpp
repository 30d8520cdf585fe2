// Files against a bare copy and across a delay, and what TLS and the repeater cost.
#include <poll.h>

#include <deque>
#include <optional>
#include <random>
#include <thread>

#include "bench/counterparts.hpp"
#include "lasal/lasal.hpp"
#include "support/folders.hpp"

namespace {

using namespace bench;
namespace fs = std::filesystem;

constexpr size_t kLarge = 256 << 20;
constexpr size_t kCopyBlock = 128 << 10;

/// Calls `take` with each block of a file's content, which no two blocks have alike.
void content(size_t size, const std::function<void(const char*, size_t)>& take) {
    std::mt19937_64 random(1);
    std::vector<uint64_t> block(kCopyBlock / 8);
    std::generate(block.begin(), block.end(), random);
    for (size_t done = 0; done < size; done += kCopyBlock, ++block[0])
        take(reinterpret_cast<const char*>(block.data()), std::min(kCopyBlock, size - done));
}

void create(const fs::path& path, size_t size) {
    fs::create_directories(path.parent_path());
    std::ofstream file(path, std::ios::binary);
    content(size, [&](const char* block, size_t count) { file.write(block, static_cast<ssize_t>(count)); });
    file.close();
    sync();
}

/// One transfer as a sample. The copy is checked and removed afterwards.
Timed transfer(const fs::path& copy, size_t size, std::function<void()> work) {
    return {std::move(work), 1, [copy, size] {
                require(fs::file_size(copy) == size, "copying all of the file");
                std::ifstream file(copy, std::ios::binary);
                std::vector<char> found(kCopyBlock);
                content(size, [&](const char* block, size_t count) {
                    file.read(found.data(), static_cast<ssize_t>(count));
                    require(std::equal(block, block + count, found.data()), "copying the file unchanged");
                });
                file.close();
                fs::remove(copy);
                sync();
            }};
}

/// The limit: another process reads a file into a socket, and this one writes it to a file and flushes that.
class BareCopy {
public:
    explicit BareCopy(const fs::path& source)
        : server_([&source](const Socket& client) {
              std::vector<char> block(kCopyBlock);
              while (recv(client, block.data(), 1, 0) == 1) {
                  const int file = open(source.c_str(), O_RDONLY);
                  for (ssize_t count = 0; (count = read(file, block.data(), block.size())) > 0;)
                      send(client, block.data(), static_cast<size_t>(count), 0);
                  close(file);
              }
          }) {
        socket_.connect(server_.port());
    }

    void to(const fs::path& path) const {
        std::vector<char> block(kCopyBlock);
        const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0600);
        send(socket_, "", 1, 0);
        for (size_t done = 0; done < kLarge;) {
            const ssize_t count = recv(socket_, block.data(), block.size(), 0);
            require(count > 0 && write(file, block.data(), static_cast<size_t>(count)) == count, "copying");
            done += static_cast<size_t>(count);
        }
        require(fsync(file) == 0 && close(file) == 0, "flushing");
    }

private:
    const Server server_;
    const Socket socket_;
};

/// Makes temporary folders lie in memory, where a flush hides nothing, for as long as it lives.
struct InMemory {
    InMemory() { setenv("TMPDIR", "/dev/shm", 1); }
    ~InMemory() { unsetenv("TMPDIR"); }
};

void large_file(benchmark::State& state, bool upload, bool in_memory) {
    const Pinned pinned(state);
    std::optional<InMemory> memory;
    if (in_memory)
        memory.emplace();
    const test::TempFolder root;
    const fs::path source = root / "C/source";
    const fs::path copy = root / "C/copy";
    create(source, kLarge);
    const BareCopy bare(source);
    const PeerProcess peer({"--root", root.path()});
    const lasal::Plc plc(peer.target());
    const PeakMemory client_memory;
    const PeakMemory peer_memory(peer.id());
    const auto work = [&] {
        upload ? plc.upload(source.c_str(), "C:\\copy") : plc.download("C:\\source", copy.c_str());
    };
    compare(state, transfer(copy, kLarge, work), transfer(copy, kLarge, [&] { bare.to(copy); }), "copy");
    state.counters["client_MiB"] = client_memory.mebibytes();
    state.counters["peer_MiB"] = peer_memory.mebibytes();
}

/// Relays to a port, and holds everything back for 10 ms each way.
void delay(const Socket& client, int port) {
    struct Piece {
        double due;
        int to;
        std::string bytes;
    };
    const Socket peer;
    peer.connect(port);
    std::deque<Piece> pieces;
    std::string block(kCopyBlock, 0);
    for (;;) {
        for (; !pieces.empty() && pieces[0].due <= seconds_on(); pieces.pop_front())
            send(pieces[0].to, pieces[0].bytes.data(), pieces[0].bytes.size(), 0);
        const timespec wait{0, pieces.empty() ? 0 : std::max(0L, long((pieces[0].due - seconds_on()) * 1e9))};
        pollfd ends[] = {{client, POLLIN, 0}, {peer, POLLIN, 0}};
        ppoll(ends, 2, pieces.empty() ? nullptr : &wait, nullptr);
        for (const int side : {0, 1}) {
            const ssize_t count = recv(ends[side].fd, block.data(), block.size(), MSG_DONTWAIT);
            if (count == 0)
                return;
            if (count > 0)
                pieces.push_back({seconds_on() + 0.010, ends[1 - side].fd, block.substr(0, size_t(count))});
        }
    }
}

/// A peer 20 ms away, with a file.
struct Distant {
    Distant(const char* profile, size_t bytes)
        : size(bytes), peer({"--root", root.path(), "--profile", profile}) {
        create(root / "C/source", size);
    }
    Timed download() const {
        return transfer(root / "copy", size, [this] { plc.download("C:\\source", (root / "copy").c_str()); });
    }

    const size_t size;
    const test::TempFolder root;
    const PeerProcess peer;
    const Server relay{[this](const Socket& client) { delay(client, peer.port()); }};
    const lasal::Plc plc{"TCP:127.0.0.1:" + std::to_string(relay.port())};
};

// A stock controller is asked as the vendor's library asks: for 1,200 bytes, one request at a time.
void across_20_ms(benchmark::State& state) {
    const Pinned pinned(state);
    const Distant stock("stock", 120'000);
    const Distant full("full", 8 << 20);
    compare(state, full.download(), stock.download(), "stock");
    state.counters["times_the_rate"] =
        static_cast<double>(full.size) / static_cast<double>(stock.size) / state.counters["times_stock"];
}

/// A peer that can be reached directly, with TLS, and through a repeater.
class ThreeWays {
public:
    ThreeWays() {
        test::write_file(root / "secret", "for benchmarks only\n");
        Child({"openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=plc", "-addext",
               "subjectAltName=IP:127.0.0.1", "-keyout", root / "key", "-out", root / "cert"})
            .read_until(0);
        Child(
            {LASAL_REPEATER_PROGRAM, "add", "1", "--list", root / "list", "--password-file", root / "secret"})
            .read_until(0);
        repeater_.emplace(LASAL_REPEATER_PROGRAM, Arguments{"serve", "--list", root / "list"});
        test::write_file(root / "C/AUTOEXEC.LSL", "lslrpt start\nrun\n");
        test::write_file(
            root / "C/LSLSYS/lslrepeater.cfg",
            "REPEATER_IP=127.0.0.1\nREPEATER_ID=1\nPASSWORD=for benchmarks only\nREPEATER_PORT=" +
                std::to_string(repeater_->port()));
        peer_.emplace(Arguments{"--root", root.path(), "--tls-port", "0", "--cert", root / "cert", "--key",
                                root / "key"});
    }

    lasal::Plc plain() const { return lasal::Plc(peer_->target()); }
    lasal::Plc tls() const {
        return lasal::Plc("TCP:127.0.0.1:" + std::to_string(peer_->port("TLS ")) +
                          ";CA_FILE=" + (root / "cert").string());
    }
    lasal::Plc repeated() const {
        const std::string target = repeater_->target(";PLCID=1");
        // The peer logs in soon.
        for (int tries = 0;; ++tries) {
            try {
                return lasal::Plc(target);
            } catch (const lasal::Error&) {
                require(tries < 500, "reaching the peer through the repeater");
                std::this_thread::sleep_for(std::chrono::milliseconds(20));
            }
        }
    }

    const test::TempFolder root;

private:
    std::optional<Listening> repeater_;
    std::optional<PeerProcess> peer_;
};

using Way = lasal::Plc (ThreeWays::*)() const;

void read_through(benchmark::State& state, Way way) {
    const Pinned pinned(state);
    const ThreeWays ways;
    const auto reads = [](const lasal::Plc& plc) {
        return Timed{[&plc] { require(plc.read<int>("Conveyor.Speed") == 500, "reading"); }};
    };
    compare(state, reads((ways.*way)()), reads(ways.plain()), "tcp");
}

void file_through(benchmark::State& state, Way way) {
    constexpr size_t kSize = 64 << 20;
    const Pinned pinned(state);
    const InMemory memory;
    const ThreeWays ways;
    const fs::path copy = ways.root / "copy";
    create(ways.root / "C/source", kSize);
    const auto downloads = [&](const lasal::Plc& plc) {
        return transfer(copy, kSize, [&] { plc.download("C:\\source", copy.c_str()); });
    };
    compare(state, downloads((ways.*way)()), downloads(ways.plain()), "tcp");
}

BENCHMARK_CAPTURE(large_file, download, false, false)->Apply(pinned_and_not<7>);
BENCHMARK_CAPTURE(large_file, upload, true, false)->Apply(pinned_and_not<7>);
BENCHMARK_CAPTURE(large_file, download_in_memory, false, true)->Apply(pinned_and_not<7>);
BENCHMARK_CAPTURE(large_file, upload_in_memory, true, true)->Apply(pinned_and_not<7>);
BENCHMARK(across_20_ms)->Apply(pinned_and_not<3>);
BENCHMARK_CAPTURE(read_through, tls, &ThreeWays::tls)->Apply(pinned_and_not<100>);
BENCHMARK_CAPTURE(read_through, repeater, &ThreeWays::repeated)->Apply(pinned_and_not<100>);
BENCHMARK_CAPTURE(file_through, tls, &ThreeWays::tls)->Apply(pinned_and_not<7>);
BENCHMARK_CAPTURE(file_through, repeater, &ThreeWays::repeated)->Apply(pinned_and_not<7>);

}  // namespace

BENCHMARK_MAIN();

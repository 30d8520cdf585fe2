#pragma once

#include <arpa/inet.h>
#include <benchmark/benchmark.h>
#include <netinet/tcp.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include "lasal/lasal.h"

// What the benchmarks share: counterparts in other processes, and ratios that are measured side by side.
namespace bench {

inline void require(bool holds, const char* what) {
    if (!holds)
        throw std::runtime_error(std::string(what) + " failed: " + lasal_last_error());
}

/// While it lives, this thread and the processes and threads that it starts share one core.
class Pinned {
public:
    explicit Pinned(bool pin) {
        sched_getaffinity(0, sizeof before_, &before_);
        cpu_set_t one;
        CPU_ZERO(&one);
        CPU_SET(sched_getcpu(), &one);
        if (pin)
            sched_setaffinity(0, sizeof one, &one);
    }
    ~Pinned() { sched_setaffinity(0, sizeof before_, &before_); }

private:
    cpu_set_t before_{};
};

/// A child process, which ends with this object.
class Process {
public:
    explicit Process(const std::function<void()>& work) : id_(fork()) {
        require(id_ >= 0, "fork");
        if (id_ != 0)
            return;
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        work();
        _exit(0);
    }
    ~Process() {
        kill(id_, SIGTERM);
        waitpid(id_, nullptr, 0);
    }
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

private:
    pid_t id_;
};

/// lasal-peer on free loopback ports.
class PeerProcess {
public:
    explicit PeerProcess(std::vector<std::string> arguments = {}) : process_([&] { run(arguments); }) {
        close(output_.ends[1]);
        std::string line;
        for (char next = 0; ::read(output_.ends[0], &next, 1) == 1 && next != '\n';)
            line += next;
        require(line.starts_with("listening"), "starting lasal-peer");
        port = std::stoi(line.substr(line.find(':') + 1));
    }

    std::string target(const std::string& options = "") const {
        return "TCP:127.0.0.1:" + std::to_string(port) + options;
    }

    int port = 0;

private:
    struct Pipe {
        Pipe() { require(pipe(ends) == 0, "pipe"); }
        ~Pipe() { close(ends[0]); }
        int ends[2] = {};
    };

    void run(std::vector<std::string>& arguments) const {
        dup2(output_.ends[1], STDOUT_FILENO);
        require(std::freopen("/dev/null", "w", stderr) != nullptr, "silencing the peer");
        arguments.insert(arguments.begin(), {LASAL_PEER_PROGRAM, "--port", "0"});
        std::vector<char*> pointers;
        for (std::string& argument : arguments)
            pointers.push_back(argument.data());
        pointers.push_back(nullptr);
        execv(pointers[0], pointers.data());
    }

    Pipe output_;
    Process process_;
};

/// Both ends of a loopback TCP connection.
struct SocketPair {
    SocketPair() {
        sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
        auto* any = reinterpret_cast<sockaddr*>(&address);
        socklen_t size = sizeof address;
        const int listener = socket(AF_INET, SOCK_STREAM, 0);
        require(bind(listener, any, size) == 0 && listen(listener, 1) == 0 &&
                    getsockname(listener, any, &size) == 0 && connect(near, any, size) == 0,
                "connecting");
        far = accept(listener, nullptr, nullptr);
        close(listener);
        const int on = 1;
        for (const int end : {near, far})
            setsockopt(end, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    }
    ~SocketPair() {
        close(near);
        close(far);
    }

    int near = socket(AF_INET, SOCK_STREAM, 0);
    int far = -1;
};

/// The limit: a message of a read request's size, to another process and back.
class Echo {
public:
    void round_trip() const {
        char message[22] = {1};
        require(send(ends_.near, message, sizeof message, 0) == sizeof message &&
                    recv(ends_.near, message, sizeof message, MSG_WAITALL) == sizeof message &&
                    message[0] == 1,
                "the echo");
    }

private:
    SocketPair ends_;
    Process process_{[this] {
        char message[64];
        for (ssize_t size = 0; (size = recv(ends_.far, message, sizeof message, 0)) > 0;)
            send(ends_.far, message, static_cast<size_t>(size), 0);
    }};
};

struct Timed {
    std::function<void()> work;
    /// How many calls make one sample.
    int calls = 100;

    double seconds() const {
        const auto start = std::chrono::steady_clock::now();
        for (int i = 0; i < calls; ++i)
            work();
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() / calls;
    }
};

inline double median(std::vector<double> samples) {
    std::sort(samples.begin(), samples.end());
    return samples.at(samples.size() / 2);
}

/// Samples the two in turn, so that the machine's moods hit both alike, and reports the medians.
inline void compare(benchmark::State& state, const Timed& subject, const Timed& reference,
                    const std::string& reference_name) {
    std::vector<double> ratios;
    std::vector<double> references;
    for ([[maybe_unused]] auto iteration : state) {
        references.push_back(reference.seconds());
        const double seconds = subject.seconds();
        state.SetIterationTime(seconds);
        ratios.push_back(seconds / references.back());
    }
    state.counters["times_" + reference_name] = median(ratios);
    state.counters[reference_name + "_us"] = median(references) * 1e6;
}

/// Pinned to one core and not, with so many samples.
template <int Samples>
void pinned_and_not(benchmark::internal::Benchmark* run) {
    run->ArgName("pinned")->Arg(1)->Arg(0)->Iterations(Samples)->UseManualTime()->Unit(
        benchmark::kMicrosecond);
}

}  // namespace bench

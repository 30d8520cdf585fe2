#pragma once

#include <arpa/inet.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <utility>

#include "bench/bench.hpp"

// What the benchmarks talk to, each in another process and over loopback TCP.
namespace bench {

using Arguments = std::vector<std::string>;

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

    std::string id() const { return std::to_string(id_); }

private:
    pid_t id_;
};

/// A process whose output can be read.
class Child {
public:
    explicit Child(const std::function<void()>& work)
        : process_([&] {
              dup2(output_.ends[1], STDOUT_FILENO);
              require(std::freopen("/dev/null", "w", stderr) != nullptr, "silencing a process");
              work();
          }) {
        close(output_.ends[1]);
    }
    explicit Child(Arguments command)
        : Child([&command] {
              std::vector<char*> pointers;
              for (std::string& argument : command)
                  pointers.push_back(argument.data());
              pointers.push_back(nullptr);
              execvp(pointers[0], pointers.data());
          }) {}

    /// Up to that character, or until the process ends.
    std::string read_until(char last) const {
        std::string text;
        for (char next = 0; ::read(output_.ends[0], &next, 1) == 1 && next != last;)
            text += next;
        return text;
    }
    std::string id() const { return process_.id(); }

private:
    struct Pipe {
        Pipe() { require(pipe2(ends, O_CLOEXEC) == 0, "pipe"); }
        ~Pipe() { close(ends[0]); }
        int ends[2] = {};
    };

    Pipe output_;
    Process process_;
};

/// One of our programs, on free ports.
class Listening : public Child {
public:
    Listening(const char* program, Arguments arguments) : Child(command(program, std::move(arguments))) {
        require(line_.starts_with("listening"), program);
    }

    /// The port that its first line names behind that text.
    int port(const std::string& behind = ":") const {
        return std::stoi(line_.substr(line_.find(behind) + behind.size()));
    }
    std::string target(const std::string& options = "") const {
        return "TCP:127.0.0.1:" + std::to_string(port()) + options;
    }

private:
    static Arguments command(const char* program, Arguments arguments) {
        arguments.insert(arguments.begin(), program);
        arguments.insert(arguments.end(), {"--port", "0"});
        return arguments;
    }

    const std::string line_ = read_until('\n');
};

struct PeerProcess : Listening {
    explicit PeerProcess(Arguments arguments = {}) : Listening(LASAL_PEER_PROGRAM, std::move(arguments)) {}
};

class Socket {
public:
    explicit Socket(int descriptor = socket(AF_INET, SOCK_STREAM, 0)) : descriptor_(descriptor) {
        const int on = 1;
        require(setsockopt(descriptor_, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on) == 0, "opening a socket");
    }
    ~Socket() { close(descriptor_); }
    Socket(const Socket&) = delete;
    Socket& operator=(const Socket&) = delete;

    operator int() const { return descriptor_; }

    /// Returns the port.
    int listen() const {
        sockaddr_in address = loopback(0);
        auto* any = reinterpret_cast<sockaddr*>(&address);
        socklen_t size = sizeof address;
        require(bind(descriptor_, any, size) == 0 && ::listen(descriptor_, 1) == 0 &&
                    getsockname(descriptor_, any, &size) == 0,
                "listening");
        return ntohs(address.sin_port);
    }
    Socket accept() const { return Socket(::accept(descriptor_, nullptr, nullptr)); }
    void connect(int port) const {
        const sockaddr_in address = loopback(port);
        require(::connect(descriptor_, reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0,
                "connecting");
    }

private:
    static sockaddr_in loopback(int port) {
        return {AF_INET, htons(static_cast<uint16_t>(port)), {htonl(INADDR_LOOPBACK)}, {}};
    }

    int descriptor_;
};

/// A process that serves the first connection to its port.
class Server {
public:
    explicit Server(const std::function<void(const Socket&)>& serve)
        : process_([&] { serve(listener_.accept()); }) {}

    int port() const { return port_; }

private:
    const Socket listener_;
    const int port_ = listener_.listen();
    const Process process_;
};

/// The limit: a message of a read request's size, to another process and back.
class Echo {
public:
    Echo() { socket_.connect(server_.port()); }

    Timed round_trips() const {
        return {[this] {
            char message[22] = {1};
            require(send(socket_, message, sizeof message, 0) == sizeof message &&
                        recv(socket_, message, sizeof message, MSG_WAITALL) == sizeof message &&
                        message[0] == 1,
                    "the echo");
        }};
    }

private:
    const Server server_{[](const Socket& client) {
        char message[64];
        for (ssize_t size = 0; (size = recv(client, message, sizeof message, 0)) > 0;)
            send(client, message, static_cast<size_t>(size), 0);
    }};
    const Socket socket_;
};

}  // namespace bench

#include "drivers/tcp/ping.hpp"

#ifdef _WIN32
#include <winsock2.h>
// These need winsock2.h before them.
#include <iphlpapi.h>
#include <ws2tcpip.h>
// And this needs iphlpapi.h.
#include <icmpapi.h>
#else
#include <arpa/inet.h>
#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>
#endif

#include <array>
#include <cstring>

#include "base/error.hpp"
#include "base/random.hpp"
#include "drivers/tcp/tcp.hpp"

namespace lsl {
namespace {

enum class Echo { Answered, Silent, NotAllowed };

#ifdef _WIN32
Echo icmp_echo(in_addr address, Millis timeout, uint32_t& ttl) {
    HANDLE icmp = IcmpCreateFile();
    if (icmp == INVALID_HANDLE_VALUE)
        return Echo::NotAllowed;
    uint32_t token = random_u32();
    std::array<ICMP_ECHO_REPLY, 8> replies{};
    const DWORD count = IcmpSendEcho(icmp, address.s_addr, &token, sizeof token, nullptr, replies.data(),
                                     sizeof replies, static_cast<DWORD>(timeout.count()));
    const bool timed_out = count == 0 && GetLastError() == IP_REQ_TIMED_OUT;
    IcmpCloseHandle(icmp);
    if (count == 0)
        return timed_out ? Echo::Silent : Echo::NotAllowed;
    ttl = replies[0].Options.Ttl;
    return replies[0].Status == IP_SUCCESS ? Echo::Answered : Echo::Silent;
}
#else
using EchoPacket = std::array<uint8_t, 12>;
constexpr size_t kTokenOffset = 8;

EchoPacket echo_request() {
    EchoPacket packet{8};
    store_le(ByteSpan(packet).subspan(kTokenOffset), random_u32());
    uint64_t sum = 0;
    for (size_t at = 0; at < packet.size(); at += 2)
        sum += load_le(ByteView(packet).subspan(at, 2));
    while (sum > 0xFFFF)
        sum = (sum & 0xFFFF) + (sum >> 16);
    store_le(ByteSpan(packet).subspan(2, 2), ~sum);
    return packet;
}

/// Takes one datagram, and tells whether it answers the request.
bool receive_answer(int icmp, const EchoPacket& request, uint32_t& ttl) {
    std::array<uint8_t, 128> packet{};
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(int))> control{};
    iovec data{packet.data(), packet.size()};
    msghdr message{};
    message.msg_iov = &data;
    message.msg_iovlen = 1;
    message.msg_control = control.data();
    message.msg_controllen = control.size();
    const ssize_t size = recvmsg(icmp, &message, MSG_DONTWAIT);
    if (size < static_cast<ssize_t>(request.size()))
        return false;
    if (const cmsghdr* header = CMSG_FIRSTHDR(&message); header != nullptr && header->cmsg_type == IP_TTL)
        std::memcpy(&ttl, CMSG_DATA(header), sizeof ttl);
    // A raw socket puts the IP header in front.
    const uint8_t* echo = packet.data() + size - request.size();
    return echo[0] == 0 && std::memcmp(echo + kTokenOffset, request.data() + kTokenOffset, 4) == 0;
}

Echo icmp_echo(in_addr address, Millis timeout, uint32_t& ttl) {
    int icmp = socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, IPPROTO_ICMP);
    if (icmp < 0)
        icmp = socket(AF_INET, SOCK_RAW | SOCK_CLOEXEC, IPPROTO_ICMP);
    if (icmp < 0)
        return Echo::NotAllowed;
    const std::unique_ptr<int, void (*)(int*)> closer(&icmp, [](int* handle) { close(*handle); });
    const int on = 1;
    setsockopt(icmp, IPPROTO_IP, IP_RECVTTL, &on, sizeof on);
    sockaddr_in to{};
    to.sin_family = AF_INET;
    to.sin_addr = address;
    const EchoPacket request = echo_request();
    const Deadline deadline = deadline_in(timeout);
    if (sendto(icmp, request.data(), request.size(), 0, reinterpret_cast<sockaddr*>(&to), sizeof to) < 0)
        return Echo::Silent;
    for (Millis left = timeout; left.count() > 0; left = std::chrono::ceil<Millis>(deadline - Clock::now())) {
        pollfd watched{icmp, POLLIN, 0};
        if (poll(&watched, 1, static_cast<int>(left.count())) > 0 && receive_answer(icmp, request, ttl))
            return Echo::Answered;
    }
    return Echo::Silent;
}
#endif

Echo tcp_echo(const HostAndPort& to, Millis timeout) {
    try {
        tcp_connect(to, timeout);
        return Echo::Answered;
    } catch (const Error& error) {
        return error.remote_code() == kPortClosed ? Echo::Answered : Echo::Silent;
    }
}

}  // namespace

std::optional<PingReply> ping(const std::string& host, uint16_t tcp_port, Millis timeout) {
    const std::string address = resolve_host(host, deadline_in(timeout)).front();
    const Deadline start = Clock::now();
    PingReply reply;
    in_addr v4{};
    Echo echo =
        inet_pton(AF_INET, address.c_str(), &v4) == 1 ? icmp_echo(v4, timeout, reply.ttl) : Echo::NotAllowed;
    if (echo == Echo::NotAllowed)
        echo = tcp_echo({address, tcp_port}, timeout);
    if (echo != Echo::Answered)
        return std::nullopt;
    reply.round_trip = std::chrono::duration_cast<Millis>(Clock::now() - start);
    return reply;
}

}  // namespace lsl

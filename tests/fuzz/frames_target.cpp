// The codecs by themselves: frames, their bodies, a caller's instructions, the repeater's wire and text.
#include "base/text.hpp"
#include "drivers/repeater/bodies.hpp"
#include "drivers/repeater/handshake.hpp"
#include "fuzz/framing.hpp"
#include "fuzz/memory_stream.hpp"
#include "fuzz/target.hpp"
#include "protocol/admission.hpp"
#include "protocol/direct.hpp"
#include "protocol/interpreter.hpp"

namespace fuzz {
namespace {

using namespace lsl;

/// The frames of the stream, which must not depend on how it arrives.
std::vector<Bytes> whole_frames(ByteView input, FrameBuffer::Measure measure) {
    Reader in(input);
    const size_t step = in.u8() + size_t{1};
    const ByteView stream = in.rest();
    std::vector<Bytes> frames = frames_in(stream, measure);
    require(frames == frames_in(stream, measure, step), "any split gives the same frames");
    std::erase(frames, Bytes());
    return frames;
}

void online_requests(ByteView input) {
    for (const Bytes& frame : whole_frames(input, online::measure_request)) {
        const online::Request request = online::read_request(frame);
        require(frame == online_request(
                             Fields().u8(static_cast<uint8_t>(request.command)).bytes(request.parameters),
                             request.sequence),
                "a request is written as it was read");
    }
}

void online_responses(ByteView input) {
    for (const Bytes& frame : whole_frames(input, online::measure_response)) {
        const online::Response response = online::read_response(frame);
        Bytes again;
        online::begin_response(again).bytes(response.data);
        online::finish_response(again, response.sequence, response.status);
        require(again == frame, "a response is written as it was read");
        ext::online_probe().signature_in(frame);
    }
}

void comlink_frames(ByteView input) {
    for (const Bytes& frame : whole_frames(input, comlink::measure_frame)) {
        require(frame.size() <= comlink::kMaxFrame, "a Comlink frame keeps to its limit");
        ext::command_probe().signature_in(frame);
        ext::refresh_probe().signature_in(frame);
    }
}

void direct_messages(ByteView input) {
    for (const Bytes& frame : whole_frames(input, direct::measure_message))
        require(direct::frame_of(direct::read_message(frame)) == frame,
                "a message is written as it was read");
}

template <typename Value>
Value read_with(Value (*read)(ByteView), ByteView bytes) {
    return read(bytes);
}

template <typename Value>
Value read_with(Value (*read)(Reader&), ByteView bytes) {
    Reader in(bytes);
    return read(in);
}

/// Reading may drop what it does not need. After that, reading and writing change nothing more.
template <auto read, auto write>
void body(ByteView input) {
    const auto rewritten = [](ByteView bytes) {
        Fields out;
        write(out, read_with(read, bytes));
        return to_bytes(out);
    };
    const Bytes once = rewritten(input);
    require_no_refusal([&] { require(rewritten(once) == once, "a body that we wrote reads back the same"); });
}

/// A dot within the two fields of a name would move the border between them.
void file_info(ByteView input) {
    Reader in(input);
    files::read_file_info(in);
    if (as_text(input.first(11)).find('.') == std::string_view::npos)
        body<files::read_file_info, files::write_file_info>(input);
}

void file_times(ByteView input) {
    Reader in(input);
    const uint32_t dos = in.u32();
    require(DateTime::from_dos(dos).to_dos() == dos, "a file's time reads back the same");
    const DateTime time = ext::read_time(in);
    if (time.valid())
        require(DateTime::from_unix_millis(time.to_unix_millis()).to_dos() == time.to_dos(),
                "a time survives as a count of milliseconds");
}

void interpreter_reply(ByteView input) {
    const ipr::Reply reply = ipr::read_reply(input);
    require(reply.data().size() <= reply.raw.size(), "a result lies within its reply");
}

/// The buffer is as long as a caller's must be: one byte more than its length field says, or else three.
void callers_instruction(ByteView input) {
    Reader in(input);
    const uint16_t length = in.u16();
    Bytes request(std::clamp<size_t>(length, 2, 2 * ipr::kMaxParameters) + 1);
    std::copy_n(input.begin(), std::min(input.size(), request.size()), request.begin());
    const ipr::Instruction instruction = ipr::from_caller(request.data());
    if (ipr::evidence_for(instruction) == ipr::Evidence::None)
        return;
    for (const ipr::Carrier carrier : {ipr::Carrier::Online, ipr::Carrier::Comlink}) {
        Fields out;
        instruction.write(out, needs_whole_length(instruction) ? ipr::Carrier::Online : carrier);
        const Bytes written = to_bytes(out);
        require_no_refusal([&] {
            require(
                as_text(ipr::from_caller(written.data()).parameters()) == as_text(instruction.parameters()),
                "a known instruction reads the same with either habit of counting");
        });
    }
}

void repeater_handshake(ByteView input) {
    MemoryStream stream(input);
    repeater::connect_through(stream, 4711, {Channel::Online}, Deadline::max(), {});
}

void repeater_messages(ByteView input) {
    MemoryStream stream(input);
    for (ByteView rest = input; !rest.empty();) {
        const auto message = repeater::receive_message(stream, Deadline::max(), Deadline::max()).value();
        const Bytes again = repeater::encode(message.type, message.body);
        require(as_text(rest).starts_with(as_text(again)), "a repeater's message is written as it was read");
        rest = rest.subspan(again.size());
        if (!message.body.empty())
            require(repeater::Port::decode(message.body[0]).encode() == message.body[0],
                    "a port is written as it was read");
    }
}

/// The bodies that have one field.
void repeater_fields(ByteView input) {
    repeater::error_for(repeater::read_refusal(input), 4711);
    require(as_text(input).starts_with(as_text(repeater::read_ticket(input))), "a ticket is read as it is");
    require(as_text(input).starts_with(as_text(repeater::read_digest(input))), "a digest is read as it is");
}

void text_encodings(ByteView input) {
    require_no_refusal([&] {
        require(to_cp1252(from_cp1252(as_text(input))) == as_text(input), "Windows-1252 loses no byte");
        for (const std::string& text : {decode_text_file(input), from_utf16le(input)})
            require(from_utf16le(to_utf16le(text)) == text, "decoded text is UTF-8, and survives UTF-16");
    });
}

}  // namespace

Target frames_target() {
    return {{'Q', online_requests},
            {'R', online_responses},
            {'C', comlink_frames},
            {'D', direct_messages},
            {'I', callers_instruction},
            {'A', interpreter_reply},
            {'H', repeater_handshake},
            {'M', repeater_messages},
            {'F', repeater_fields},
            {'1', body<repeater::read_registration, repeater::write_registration>},
            {'2', body<repeater::read_challenge, repeater::write_challenge>},
            {'7', body<repeater::read_connect, repeater::write_connect>},
            {'8', body<repeater::read_call, repeater::write_call>},
            {'0', body<repeater::read_decline, repeater::write_decline>},
            {'T', text_encodings},
            {'t', file_times},
            {'l', body<comlink::read_login, comlink::write_login>},
            {'w', body<comlink::read_welcome, comlink::write_welcome>},
            {'c', body<comlink::read_cell, comlink::write_cell>},
            {'r', body<comlink::read_report, comlink::write_report>},
            {'p', body<online::read_project_info, online::write_project_info>},
            {'f', file_info},
            {'e', body<ext::read_entry, ext::write_entry>},
            {'d', body<ext::read_description, ext::write_description>},
            {'n', body<ext::read_refusal, ext::write_refusal>},
            {'q', body<ext::read_route_request, ext::write_route_request>},
            {'a', body<ext::read_route_reply, ext::write_route_reply>}};
}

}  // namespace fuzz

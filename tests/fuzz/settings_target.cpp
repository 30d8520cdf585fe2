// Connection strings, configuration, stored files and what FTP servers say. What names a host is parsed,
// never dialled.
#include <algorithm>

#include "base/crc.hpp"
#include "base/text.hpp"
#include "client/environment.hpp"
#include "client/ftp/listing.hpp"
#include "client/target.hpp"
#include "drivers/ftp/session.hpp"
#include "drivers/tls/scram.hpp"
#include "fuzz/target.hpp"
#include "peer/app/retentive_store.hpp"
#include "peer/faults.hpp"
#include "peer/net/routing_table.hpp"
#include "peer/os/attribute_store.hpp"
#include "peer/settings.hpp"
#include "repeater/config.hpp"
#include "repeater/controller_list.hpp"
#include "support/folders.hpp"

namespace fuzz {
namespace {

using namespace lsl;

/// The input as a file in a folder of its own.
struct Stored {
    explicit Stored(ByteView content) { File(path, File::Mode::CreateNew).write(content); }

    test::TempFolder folder;
    Path path = folder / "file";
};

/// Whether making its transport would start a peer, or open a file that the input names.
bool has_side_effect(ConnectionString target) {
    for (const char* key : {"TRACE", "PASSWORD_FILE", "ROUTE_PWD_FILE", "CERT", "KEY", "CA_FILE"})
        if (!target.options.take(key).value_or("").empty())
            return true;
    return target.scheme == "LOOP";
}

/// The vendor's three arguments come first.
void connection_string(ByteView input) {
    Reader in(input);
    const LinkArguments arguments{in.u8(), in.u8(), in.u8()};
    const std::string_view given = as_text(in.rest());
    const std::string text = with_implied_options(given, arguments);
    const ConnectionString parsed(text);
    require(parsed.label == ConnectionString(given).label, "implied options leave the target as it is");
    if (!has_side_effect(parsed))
        require(client::parse_target(text).label.find(';') == std::string::npos, "a label holds no option");
}

void environment(ByteView input) {
    client::change_environment(as_text(input));
    client::change_environment(
        "TCP_RD_TIMEOUT=0;TCP_WR_TIMEOUT=0;ADD_RD_TIMEOUT=0;TCP_NOPING_HOST=;LOGAPI=0;DBGLEVEL=0;DBGRLLEVEL="
        "0");
}

/// Each piece is NAME=VALUE. The options for passwords hash for long, or name files.
void peer_options(ByteView input) {
    peer::Settings settings;
    for (const ByteView piece : pieces(input)) {
        const std::vector<std::string_view> parts = split(as_text(piece), '=');
        if (parts[0].find("password") == std::string_view::npos)
            settings.set(parts[0], parts.back());
    }
    settings.check();
}

void fault(ByteView input) {
    const peer::Fault parsed = peer::Fault::parse(as_text(input));
    require(parsed.value.value_or(0) >= 0 && parsed.after >= 0 && parsed.count >= 0,
            "a fault has no negative number");
}

void repeater_config(ByteView input) {
    const auto config = repeater::Config::parse("file", input, "10000001");
    require(!config.host.empty() && config.port != 0 && !config.password.empty() && is_utf8(config.password),
            "a configuration is complete");
}

void controller_list(ByteView input) {
    const Stored file(input);
    const repeater::ControllerList before = repeater::read_list(file.path);
    require_no_refusal([&] {
        constexpr uint32_t kId = 7;
        repeater::add_to_list(file.path, kId, {{repeater::kMinRounds}}, "", true);
        repeater::remove_from_list(file.path, kId);
        const repeater::ControllerList after = repeater::read_list(file.path);
        for (const auto& [id, entry] : before)
            require(
                id == kId || (after.contains(id) && repeater::same(after.at(id).verifier, entry.verifier)),
                "editing a list keeps its other entries");
    });
}

void routing_table(ByteView input) {
    constexpr uint8_t kOwn = 1;
    const peer::RoutingTable table(input, kOwn);
    for (const auto& entry : table.ways()) {
        const uint8_t station = entry.first;
        const std::string line = fmt::format("station{} {} {}", kOwn, station, entry.second.text());
        const peer::RoutingTable again(as_bytes(line), kOwn);
        require(again.ways().contains(station) && again.ways().at(station).text() == entry.second.text(),
                "a route reads back as it is shown");
        accepts([&] {
            require(table.step_towards(station).way.kind != peer::RoutingTable::Way::Kind::Via,
                    "a step leads to a neighbour");
        });
    }
}

void password_file(ByteView input) {
    const Stored file(input);
    const scram::PasswordFile content(file.path);
    if (!content.verifier)
        return require(!content.password.empty(), "a password is not empty");
    require_no_refusal([&] {
        scram::save_verifier(file.path, *content.verifier);
        require(repeater::same(scram::PasswordFile(file.path).verifier.value(), *content.verifier),
                "a password's hash reads back the same");
    });
}

/// The input is tried as the file, and as what stands between its mark and its checksum.
void retentive_data(ByteView input) {
    const Stored file(input);
    peer::RetentiveStore store(file.path);
    accepts([&] { store.export_all(); });
    Fields content;
    content.bytes(as_bytes("LSL-KEEP")).bytes(input);
    store.import_all(content.u32(crc32(content)));

    peer::Application application(0);
    application.add_object("A", "Ram");
    for (const char* type : {"DINT", "SINT", "STRING"})
        application.add_server(std::string("A.") + type, *symbols::builtin_type(type)).retentive = true;
    application.seal();
    require_no_refusal([&] {
        const Bytes exported = store.export_all();
        store.import_all(exported);
        require(store.export_all() == exported, "retentive data reads back the same");
        store.restore(application);
        store.save(application);
    });
}

void attribute_store(ByteView input) {
    const Stored file(input);
    peer::AttributeStore store(file.path);
    const auto from = files::DrivePath::parse("C:\\A");
    const auto to = files::DrivePath::parse("C:\\B");
    require_no_refusal([&] {
        store.set(from, files::kHidden);
        store.move(from, to);
        require(peer::AttributeStore(file.path).get(to) == files::kHidden, "attributes read back the same");
    });
}

void ftp_listing(ByteView input) {
    for (const files::Entry& entry : client::parse_ftp_listing(as_text(input), {2024, 6, 15}))
        require(!entry.name.empty() && entry.name != "..", "a listed file has a name");
}

void ftp_reply(ByteView input) {
    if (const auto reply = ftp::read_reply(as_text(input)))
        require(is_utf8(reply->text) && reply->text.find_first_of("\r\n\x1B") == std::string::npos &&
                    reply->text.starts_with(fmt::format("{:03}", reply->code)),
                "a reply is one line of text that begins with its code");
}

}  // namespace

Target settings_target() {
    return {{'C', connection_string}, {'E', environment},     {'O', peer_options},  {'F', fault},
            {'G', repeater_config},   {'L', controller_list}, {'R', routing_table}, {'P', password_file},
            {'K', retentive_data},    {'A', attribute_store}, {'D', ftp_listing},   {'Y', ftp_reply}};
}

}  // namespace fuzz

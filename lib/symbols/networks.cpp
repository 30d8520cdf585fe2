#include "symbols/networks.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "base/text.hpp"
#include "symbols/xml_file.hpp"

namespace lsl::symbols {
namespace {

/// The object that stands for the base class of the one that encloses it.
bool is_base(std::string_view name) {
    return equal_ignoring_case(name, "_base");
}

struct Channel {
    size_t object = 0;
    /// In the object's servers or clients.
    size_t index = 0;
    bool is_client = false;
    bool type_known = true;
    /// The first value counts: an object's comes before that of its base.
    bool has_value = false;
    /// For a client: a server, or the enclosing object's client that it shares.
    const Channel* target = nullptr;
};

struct Connection {
    /// The path of the object whose network has it; empty at the top.
    std::string owner;
    std::string source;
    std::string destination;
    Place place;
};

class NetworkReader {
public:
    NetworkReader(const InitialValues& values, Objects& objects, Project& project)
        : values_(values), objects_(objects), project_(project), warnings_(project.warnings) {}

    void read(const XmlFile& xml, pugi::xml_node network, const std::string& owner, size_t depth) {
        if (depth > kMaxDepth)
            fail_at(xml.place(network), "networks are nested more than {} deep", kMaxDepth);
        for (const pugi::xml_node node : items_of(network, "Components", "Object"))
            read_object(xml, node, owner, depth);
        for (const pugi::xml_node node : items_of(network, "Connections", "Connection"))
            connections_.push_back(
                {owner, xml.name(node, "Source"), xml.name(node, "Destination"), xml.place(node)});
    }

    /// Comes last, because a connection may lead into any network.
    void finish() {
        std::vector<std::pair<const Channel*, Place>> clients;
        for (const Connection& connection : connections_) {
            if (const Channel* client = connect(connection))
                clients.emplace_back(client, connection.place);
        }
        for (const auto& [client, place] : clients)
            follow(*client, place);
        for (size_t i = 0; i < states_.size(); ++i) {
            for (Server& server : project_.objects[i].servers)
                server.retentive = server.retentive || states_[i].retentive;
        }
    }

private:
    struct ObjectState {
        bool indexed = false;
        bool retentive = false;
        /// Positions in channels_.
        NameIndex channels;
    };

    void read_object(const XmlFile& xml, pugi::xml_node node, const std::string& owner, size_t depth) {
        const Place place = xml.place(node);
        const std::string name = xml.name(node, "Name");
        const std::string class_name = xml.name(node, "Class");
        const bool base = is_base(name) && !owner.empty();
        const std::string path = base ? owner : owner.empty() ? name : owner + '\\' + name;
        const size_t index = objects_.at(path, place);
        ObjectState& state = state_of(index);
        if (!base && !take_object(index, class_name, place))
            return;
        state.retentive = state.retentive || objects_.is_retentive(class_name);
        for (const pugi::xml_node server : items_of(node, "Channels", "Server"))
            read_channel(xml, server, index, class_name, false);
        for (const pugi::xml_node client : items_of(node, "Channels", "Client"))
            read_channel(xml, client, index, class_name, true);
        for (const pugi::xml_node network : items_of(node, "Networks", "Network"))
            read(xml, network, path, depth + 1);
    }

    bool take_object(size_t index, const std::string& class_name, const Place& place) {
        Object& object = project_.objects[index];
        if (object.class_name.empty())
            object.class_name = class_name;
        if (!equal_ignoring_case(object.class_name, class_name)) {
            warnings_.add(place, "{} is a {} here but a {} elsewhere in the project; this one is skipped",
                          object.path, class_name, object.class_name);
            return false;
        }
        return true;
    }

    const std::string& name_of(const Channel& channel) const {
        const Object& object = project_.objects[channel.object];
        return channel.is_client ? object.clients[channel.index].name : object.servers[channel.index].name;
    }

    Channel* find_in(size_t object, std::string_view name) {
        const auto found = state_of(object).channels.find(
            name, [&](size_t at) -> std::string_view { return name_of(channels_[at]); });
        return found ? &channels_[*found] : nullptr;
    }

    Channel& add(const Channel& channel) {
        states_[channel.object].channels.add(name_of(channel), channels_.size());
        return channels_.emplace_back(channel);
    }

    /// Also makes the object's exported servers known as channels.
    ObjectState& state_of(size_t object) {
        states_.resize(project_.objects.size());
        if (!std::exchange(states_[object].indexed, true)) {
            const size_t count = project_.objects[object].servers.size();
            states_[object].channels.reserve(count);
            for (size_t i = 0; i < count; ++i)
                add({object, i});
        }
        return states_[object];
    }

    Channel& channel_of(size_t index, const std::string& name, bool is_client, const Place& place) {
        if (Channel* known = find_in(index, name))
            return *known;
        objects_.count_channels(1, place);
        Object& object = project_.objects[index];
        if (is_client) {
            object.clients.push_back({name, "", 0});
            return add({index, object.clients.size() - 1, true, false});
        }
        const Server* declared = objects_.declared_server(object.class_name, name);
        object.servers.push_back(
            declared != nullptr ? *declared : Server{name, builtin_type("DINT"), false, false, false, {}});
        object.servers.back().exported = false;
        return add({index, object.servers.size() - 1, false, declared != nullptr});
    }

    void read_channel(const XmlFile& xml, pugi::xml_node node, size_t object, std::string_view class_name,
                      bool is_client) {
        const Place place = xml.place(node);
        Channel& channel =
            channel_of(object, checked_part_name(xml.name(node, "Name"), place), is_client, place);
        if (channel.is_client != is_client) {
            warnings_.add(place, "{} is named as a server and as a client; this one is skipped",
                          full_name(channel));
            return;
        }
        if (!is_client && is_marked_retentive(node))
            project_.objects[object].servers[channel.index].retentive = true;
        if (attribute_of(node, "Value").empty() || std::exchange(channel.has_value, true))
            return;
        const std::string_view text = node.attribute("Value").value();
        try {
            set_initial(channel, text, class_name);
        } catch (const Error& error) {
            warnings_.add(place, "the initial value \"{:.80}\" of {} is not used: {}", text,
                          full_name(channel), error.what());
        }
    }

    void set_initial(const Channel& channel, std::string_view text, std::string_view scope) {
        Object& object = project_.objects[channel.object];
        if (channel.is_client) {
            object.clients[channel.index].initial = values_.of_unknown_type(text, scope);
            return;
        }
        Server& server = object.servers[channel.index];
        Bytes bytes;
        if (channel.type_known)
            bytes = values_.of_type(*server.type, text, scope);
        else
            Writer(bytes).i32(values_.of_unknown_type(text, scope));
        if (std::any_of(bytes.begin(), bytes.end(), [](uint8_t byte) { return byte != 0; }))
            server.initial = std::move(bytes);
        if (const auto unit = server.type->kind == Kind::String ? std::nullopt : values_.unit_of(text)) {
            const auto [known, added] = unit_places_.emplace(unit->name, project_.units.size() + 1);
            if (added)
                project_.units.push_back(*unit);
            server.unit = known->second;
        }
    }

    std::string full_name(const Channel& channel) const {
        return project_.objects[channel.object].path + '.' + name_of(channel);
    }

    /// "Object.Channel" as a network of `owner` writes it: an object of that network, else one at the top.
    Channel* find_channel(const std::string& owner, std::string_view name) {
        const size_t dot = name.rfind('.');
        if (dot == std::string_view::npos)
            return nullptr;
        std::string path;
        const std::string key = name_key(name.substr(0, dot));
        for (const std::string_view part : split(key, '.')) {
            if (!is_base(part) && !(part == "THIS" && !owner.empty()))
                path += '.' + std::string(part);
        }
        auto object = owner.empty() ? std::nullopt : objects_.find(owner + path);
        if (!object && !path.empty())
            object = objects_.find(path.substr(1));
        return object ? find_in(*object, name.substr(dot + 1)) : nullptr;
    }

    /// The client that was connected, if any.
    const Channel* connect(const Connection& connection) {
        Channel* source = find_channel(connection.owner, connection.source);
        const Channel* destination = find_channel(connection.owner, connection.destination);
        std::string_view cause;
        if (source == nullptr || destination == nullptr)
            cause = source == nullptr ? "the project has no such client" : "the project has no such server";
        else if (source == destination)
            return nullptr;  // An object and its base share the channel already.
        else if (!source->is_client)
            cause = "it starts at a server";
        else if (source->target != nullptr && source->target != destination)
            cause = "the client is connected already";
        if (!cause.empty()) {
            warnings_.add(connection.place, "the connection from {} to {} is skipped: {}", connection.source,
                          connection.destination, cause);
            return nullptr;
        }
        source->target = destination;
        return source;
    }

    /// A client that is connected to a client leads where that one does.
    void follow(const Channel& start, const Place& place) {
        const Channel* end = &start;
        for (size_t steps = 0; end->target != nullptr; end = end->target) {
            if (++steps > kMaxDepth) {
                warnings_.add(place, "the connection of {} leads in a circle or through more than {} clients",
                              full_name(start), kMaxDepth);
                return;
            }
        }
        Client& client = project_.objects[start.object].clients[start.index];
        if (!end->is_client)
            client.server = full_name(*end);
        else if (end->has_value)
            client.initial = project_.objects[end->object].clients[end->index].initial;
    }

    const InitialValues& values_;
    Objects& objects_;
    Project& project_;
    Warnings warnings_;
    /// By the index of the object.
    std::vector<ObjectState> states_;
    std::deque<Channel> channels_;
    std::unordered_map<std::string, uint32_t> unit_places_;
    std::vector<Connection> connections_;
};

}  // namespace

void apply_networks(const std::vector<const ProjectFile*>& files, const InitialValues& values,
                    Objects& objects, Project& project) {
    NetworkReader reader(values, objects, project);
    for (const ProjectFile* file : files) {
        const XmlFile xml(*file);
        reader.read(xml, xml.root(), "", 1);
    }
    reader.finish();
}

}  // namespace lsl::symbols

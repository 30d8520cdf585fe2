#include "client/plc.hpp"

#include "client/variables.hpp"

namespace lsl::client {
namespace {

Target target_of(std::string_view connection_string, std::string_view project) {
    Settings defaults;
    defaults.read_timeout = defaults.write_timeout = Millis(5000);
    defaults.link_timeout = Millis(900);
    defaults.reconnect = true;
    Target target = parse_target(connection_string, defaults);
    if (!project.empty())
        target.settings.project = project;
    return target;
}

bool is_other_run(const Error& error) {
    return error.code() == Code::InvalidAddress && error.remote_code() == kOtherRun;
}

/// Whether it concerns the link or the application as a whole, and not one item.
bool ends_batch(const Link& link, const Error& error) {
    return link.broken() || error.code() == Code::ReadTimeout || is_other_run(error);
}

/// Runs `work` for one item of a batch, and keeps what only that item is to blame for.
template <typename Work>
void for_item(const Link& link, const Request& request, Outcome& outcome, Work work) {
    try {
        work();
    } catch (const Error& error) {
        if (ends_batch(link, error))
            throw;
        outcome.error = about(request.name, error);
    }
}

}  // namespace

Plc::Plc(std::string_view connection_string, std::string_view project)
    : connection_(target_of(connection_string, project), Connection::Addresses::Checked),
      symbols_(load_symbols(connection_.target().settings.project)),
      names_(symbols_),
      watcher_(std::make_shared<Watcher>(connection_.target(), symbols_)) {
    connection_.open();
}

void Plc::close() {
    connection_.close();
    watcher_->close();
}

// Tries once more if the first attempt found the link or the run gone, unless something with an effect may
// have reached the controller.
template <typename Work>
auto Plc::in_current_run(Work work) {
    Connection::Turn turn(connection_);
    for (bool last_attempt = false;; last_attempt = true) {
        Link& link = turn.link();
        const uint64_t effects_before = link.effects();
        try {
            names_.keep_to(link.run());
            return work(link);
        } catch (const Error& error) {
            const bool lost =
                error.code() == Code::ConnectionReset && connection_.target().settings.reconnect;
            if (last_attempt || link.effects() != effects_before || !(is_other_run(error) || lost))
                throw;
        }
    }
}

template <typename Work>
auto Plc::with_variable(const Request& request, Work work) {
    try {
        return in_current_run([&](Link& link) { return work(link, names_.find(link, request)); });
    } catch (const Error& error) {
        throw about(request.name, error);
    }
}

symbols::Value Plc::read(const Request& request) {
    return with_variable(request, read_value);
}

Variable Plc::describe(const Request& request) {
    return with_variable(request, [this](Link& link, const Variable& variable) {
        addresses_of_ = link.descriptor_crc();
        return variable;
    });
}

symbols::Value Plc::check_write(const Request& request, const symbols::Input& input) {
    return with_variable(request, [&](Link&, const Variable& variable) {
        return value_of_bytes(variable, prepare_write(variable, input));
    });
}

void Plc::use(const Request& request, const std::function<void(Link&, const Variable&)>& work) {
    with_variable(request, work);
}

void Plc::use_address(const std::function<void(Link&)>& work) {
    in_current_run([&](Link& link) {
        const uint32_t crc = link.descriptor_crc();
        if (addresses_of_.value_or(crc) != crc)
            link.fail(
                Code::InvalidAddress,
                "the project has changed, so earlier addresses are void; get a new one from lasal_describe");
        addresses_of_ = crc;
        work(link);
    });
}

void Plc::write(const Request& request, const symbols::Input& input) {
    use(request, [&input](Link& link, const Variable& variable) {
        write_value(link, variable, prepare_write(variable, input));
    });
}

std::vector<Outcome> Plc::read(std::span<const Request> requests) {
    return in_current_run([&](Link& link) {
        std::vector<Outcome> outcomes(requests.size());
        std::vector<std::pair<size_t, Variable>> listed;
        std::vector<uint32_t> addresses;
        names_.prefetch(link, requests);
        for (size_t i = 0; i < requests.size(); ++i) {
            for_item(link, requests[i], outcomes[i], [&] {
                const Variable variable = names_.find(link, requests[i]);
                if (variable.global || variable.is_string() || !takes_server_lists(link)) {
                    outcomes[i].value = read_value(link, variable);
                } else {
                    listed.emplace_back(i, variable);
                    addresses.push_back(variable.address);
                }
            });
        }
        std::vector<uint32_t> words(addresses.size());
        read_servers(link, addresses, words);
        for (size_t i = 0; i < listed.size(); ++i)
            outcomes[listed[i].first].value = value_of_word(listed[i].second, words[i]);
        return outcomes;
    });
}

std::vector<Outcome> Plc::write(std::span<const Request> requests, std::span<const symbols::Input> inputs) {
    std::vector<Outcome> outcomes(requests.size());
    size_t next = 0;
    try {
        in_current_run([&](Link& link) {
            names_.prefetch(link, requests);
            for (; next < requests.size(); ++next) {
                for_item(link, requests[next], outcomes[next], [&] {
                    const Variable variable = names_.find(link, requests[next]);
                    write_value(link, variable, prepare_write(variable, inputs[next]));
                });
            }
        });
    } catch (const Error& error) {
        for (size_t i = next; i < requests.size(); ++i)
            outcomes[i].error =
                about(requests[i].name,
                      i == next ? error
                                : Error(error.code(), fmt::format("not written, since the batch ended at {}",
                                                                  requests[next].name)));
    }
    return outcomes;
}

}  // namespace lsl::client

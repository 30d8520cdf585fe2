#include "client/variables.hpp"

#include <algorithm>

#include "client/memory.hpp"
#include "native/native.hpp"

using namespace lsl;
using namespace lsl::api;
using client::Link;
using client::Plc;

namespace {

constexpr uint32_t kMaxBatch = 1'000'000;

/// Gives every item a result, whatever fails, and throws the first failure.
template <typename Work>
lasal_status run_batch(const char* function, lasal_plc plc, uint32_t count, lasal_result* results,
                       Work work) noexcept {
    return status_of(function, [&] {
        if (count != 0)
            std::fill_n(REQUIRED(results), count, lasal_result{});
        std::vector<client::Outcome> outcomes;
        try {
            outcomes = work(*find_plc(plc));
        } catch (...) {
            const Error error = current_error();
            for (lasal_result& result : std::span(results, count))
                result = {{}, copy_of(error.what()), static_cast<lasal_status>(error.code())};
            throw;
        }
        for (size_t i = 0; i < outcomes.size(); ++i) {
            const auto& [value, error] = outcomes[i];
            if (error)
                results[i] = {{}, copy_of(error->what()), static_cast<lasal_status>(error->code())};
            else if (value.type != nullptr)
                results[i].value = owned(value);
        }
        for (const client::Outcome& outcome : outcomes)
            if (outcome.error)
                throw Error(*outcome.error);
    });
}

}  // namespace

client::Request lsl::api::request_of(const char* name, const char* type) {
    return {REQUIRED(name), type != nullptr ? type : ""};
}

std::vector<client::Request> lsl::api::requests_of(const lasal_name* names, uint32_t count) {
    if (count > kMaxBatch)
        fail(Code::TooLong, "a batch has at most {} items", kMaxBatch);
    std::vector<client::Request> requests;
    requests.reserve(count);
    for (uint32_t i = 0; i < count; ++i)
        requests.push_back(request_of(REQUIRED(names)[i].name, names[i].type));
    return requests;
}

lasal_status LASAL_CALL lasal_read(lasal_plc plc, const char* name, const char* type, lasal_value* value) {
    return status_of(__func__, [&] {
        *REQUIRED(value) = {};
        *value = owned(find_plc(plc)->read(request_of(name, type)));
    });
}

lasal_status LASAL_CALL lasal_write(lasal_plc plc, const char* name, const char* type,
                                    const lasal_value* value) {
    return with_plc(__func__, plc,
                    [&](Plc& open) { open.write(request_of(name, type), input_of(*REQUIRED(value))); });
}

lasal_status LASAL_CALL lasal_check_write(lasal_plc plc, const char* name, const char* type,
                                          const lasal_value* value, lasal_value* stored) {
    return status_of(__func__, [&] {
        if (stored != nullptr)
            *stored = {};
        const symbols::Value checked =
            find_plc(plc)->check_write(request_of(name, type), input_of(*REQUIRED(value)));
        if (stored != nullptr)
            *stored = owned(checked);
    });
}

lasal_status LASAL_CALL lasal_describe(lasal_plc plc, const char* name, const char* type,
                                       lasal_variable* variable) {
    return with_plc(__func__, plc, [&](Plc& open) {
        const client::Variable found = open.describe(request_of(name, type));
        *REQUIRED(variable) = {to_public(found.type), found.address, found.global ? 1 : 0,
                               found.write_protected ? 1 : 0};
    });
}

lasal_status LASAL_CALL lasal_call(lasal_plc plc, const char* name, uint32_t command,
                                   const int32_t* arguments, uint32_t count, lasal_value* result,
                                   int32_t* busy) {
    return status_of(__func__, [&] {
        *REQUIRED(result) = {};
        *REQUIRED(busy) = 0;
        if (command > UINT16_MAX)
            fail(Code::WrongParameter, "a command is a number from 0 to 65535, not {}", command);
        const std::span words(reinterpret_cast<const uint32_t*>(count == 0 ? nullptr : REQUIRED(arguments)),
                              count);
        find_plc(plc)->use(request_of(name, "DINT"), [&](Link& link, const client::Variable& variable) {
            if (variable.global)
                fail(Code::WrongType, "it is a global, which has no methods");
            const ipr::Reply reply =
                client::call_method(link, variable.address, static_cast<uint16_t>(command), words);
            if (reply.state != ipr::State::Ready && reply.state != ipr::State::Busy)
                link.fail(Code::NotReady,
                          "command {} ended in state {}; the object does not know it, or refused it", command,
                          static_cast<uint32_t>(reply.state));
            *busy = reply.state == ipr::State::Busy ? 1 : 0;
            *result = owned(LASAL_KIND_BYTES, as_text(reply.data()));
        });
    });
}

lasal_status LASAL_CALL lasal_read_memory(lasal_plc plc, uint32_t address, void* buffer, uint32_t size) {
    return with_plc(__func__, plc, [&](Plc& open) {
        open.use_address([&](Link& link) { client::read_memory(link, address, BUFFER(buffer, size)); });
    });
}

lasal_status LASAL_CALL lasal_write_memory(lasal_plc plc, uint32_t address, const void* data, uint32_t size) {
    return with_plc(__func__, plc, [&](Plc& open) {
        open.use_address([&](Link& link) { client::write_memory(link, address, BUFFER(data, size)); });
    });
}

lasal_status LASAL_CALL lasal_read_many(lasal_plc plc, const lasal_name* names, uint32_t count,
                                        lasal_result* results) {
    return run_batch(__func__, plc, count, results,
                     [&](Plc& open) { return open.read(requests_of(names, count)); });
}

lasal_status LASAL_CALL lasal_write_many(lasal_plc plc, const lasal_name* names, const lasal_value* values,
                                         uint32_t count, lasal_result* results) {
    return run_batch(__func__, plc, count, results, [&](Plc& open) {
        const std::vector<client::Request> requests = requests_of(names, count);
        std::vector<symbols::Input> inputs;
        for (uint32_t i = 0; i < count; ++i)
            inputs.push_back(input_of(REQUIRED(values)[i]));
        return open.write(requests, inputs);
    });
}

void LASAL_CALL lasal_results_clear(lasal_result* results, uint32_t count) {
    for (lasal_result& result : std::span(results, results != nullptr ? count : 0)) {
        lasal_value_clear(&result.value);
        delete[] result.error;
        result = {};
    }
}

// A header-only C++17 wrapper of lasal/lasal.h:
//
//     lasal::Plc plc("LOOP:");
//     plc.write("objRL.ServerData", 41);
//     float heat = plc.read<float>("Oven.Temperature");
//     auto watching = plc.subscribe({"Machine.Parts"}, [](const lasal::Change& change) { ... });
#pragma once

#include <chrono>
#include <exception>
#include <functional>
#include <optional>
#include <utility>

#include "value.hpp"

namespace lasal {

/// One item of a batch.
struct Result {
    Value value;
    std::optional<Error> error;
};

/// A value that changed, or why there is none at present.
struct Change : Result {
    std::string name;
    /// Into the subscription's names.
    size_t index = 0;
};

/// Ends when it is destroyed.
class [[nodiscard]] Subscription {
public:
    Subscription() = default;
    Subscription(lasal_plc plc, lasal_subscription id) : plc_(plc), id_(id) {}
    Subscription(Subscription&& other) noexcept : plc_(other.plc_), id_(std::exchange(other.id_, 0)) {}
    Subscription& operator=(Subscription other) noexcept {
        std::swap(plc_, other.plc_);
        std::swap(id_, other.id_);
        return *this;
    }
    ~Subscription() {
        if (id_ != 0)
            lasal_unsubscribe(plc_, id_);
    }

private:
    lasal_plc plc_ = 0;
    lasal_subscription id_ = 0;
};

/// A connection. Its functions throw lasal::Error, and may be called from any thread.
class Plc {
public:
    /// Gets the bytes done and their total. What it throws aborts the transfer and reaches the caller.
    using Progress = std::function<void(uint64_t, uint64_t)>;

    explicit Plc(Text target, Text project = "") { check(lasal_connect(target, project, &handle_)); }
    Plc(Plc&& other) noexcept : handle_(std::exchange(other.handle_, 0)) {}
    Plc& operator=(Plc other) noexcept {
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~Plc() {
        if (handle_ != 0)
            lasal_close(handle_);
    }

    /// For the functions of lasal/lasal.h that have no counterpart here.
    lasal_plc handle() const { return handle_; }

    /// T is bool, an integer, an enum, float, double, std::string or Value. Where the variable's type is
    /// unknown it is taken to be T's; a value that T cannot hold is an error.
    template <typename T = Value>
    T read(Text name) const {
        detail::Owned value;
        check(lasal_read(handle_, name, detail::type_name<T>(), &value));
        if constexpr (std::is_same_v<T, Value>)
            return Value(value);
        else if constexpr (std::is_same_v<T, std::string>)
            return Value(value).text;
        else
            return detail::to_number<T>(value.kind, value.integer, value.real, name);
    }

    /// Text goes to a variable of unknown type as a STRING, so use it there only on strings.
    template <typename T>
    void write(Text name, const T& value) const {
        const lasal_value input = detail::to_input(value);
        check(lasal_write(handle_, name, detail::type_name<T>(), &input));
    }

    std::vector<Result> read_many(const std::vector<std::string>& names) const {
        return batch(names, [&](const lasal_name* wanted, uint32_t count, lasal_result* results) {
            lasal_read_many(handle_, wanted, count, results);
        });
    }

    /// Each value is text, as people write it: "41", "16#FF", "eRun".
    std::vector<Result> write_many(const std::vector<std::pair<std::string, std::string>>& items) const {
        std::vector<std::string> names;
        std::vector<lasal_value> values;
        for (const auto& [name, text] : items) {
            names.push_back(name);
            values.push_back(detail::to_input(text));
        }
        return batch(names, [&](const lasal_name* wanted, uint32_t count, lasal_result* results) {
            lasal_write_many(handle_, wanted, values.data(), count, results);
        });
    }

    /// The value that write_many() would store for the text; throws what it would report.
    Value check_write(Text name, const std::string& text) const {
        const lasal_value input = detail::to_input(text);
        detail::Owned stored;
        check(lasal_check_write(handle_, name, nullptr, &input, &stored));
        return Value(stored);
    }

    /// `changed` runs on a thread of the library. What it throws goes to the library's log.
    Subscription subscribe(const std::vector<std::string>& names, std::function<void(const Change&)> changed,
                           std::chrono::milliseconds interval = std::chrono::milliseconds(100)) const {
        using Function = decltype(changed);
        const std::vector<lasal_name> wanted = to_names(names);
        lasal_subscription id = 0;
        check(lasal_subscribe(handle_, wanted.data(), static_cast<uint32_t>(wanted.size()),
                              static_cast<uint32_t>(interval.count()), on_change,
                              new Function(std::move(changed)), release<Function>, &id));
        return {handle_, id};
    }

    /// `changed` gets whether the link is up, and if not why.
    void on_link(std::function<void(bool, const std::string&)> changed) const {
        using Function = decltype(changed);
        check(lasal_on_link(handle_, on_link_change, new Function(std::move(changed)), release<Function>));
    }

    lasal_info info() const {
        lasal_info info{};
        info.size = sizeof info;
        check(lasal_get_info(handle_, &info));
        return info;
    }

    void download(Text remote, Text local, const Progress& progress = {}) const {
        Transfer transfer{progress, nullptr};
        transfer.finish(lasal_download(handle_, remote, local, on_progress, &transfer));
    }

    void upload(Text local, Text remote, const Progress& progress = {}) const {
        Transfer transfer{progress, nullptr};
        transfer.finish(lasal_upload(handle_, local, remote, on_progress, &transfer));
    }

private:
    struct Transfer {
        const Progress& progress;
        std::exception_ptr thrown;

        void finish(lasal_status status) const {
            if (thrown)
                std::rethrow_exception(thrown);
            check(status);
        }
    };

    static std::vector<lasal_name> to_names(const std::vector<std::string>& names) {
        std::vector<lasal_name> wanted;
        wanted.reserve(names.size());
        for (const std::string& name : names)
            wanted.push_back({name.c_str(), nullptr});
        return wanted;
    }

    static Result to_result(lasal_status status, const lasal_value& value, const char* error) {
        if (status != LASAL_OK)
            return {Value(), Error(status, error != nullptr ? error : lasal_last_error())};
        return {Value(value), std::nullopt};
    }

    template <typename Call>
    static std::vector<Result> batch(const std::vector<std::string>& names, Call call) {
        struct Results : std::vector<lasal_result> {
            using vector::vector;
            ~Results() { lasal_results_clear(data(), static_cast<uint32_t>(size())); }
        } raw(names.size());
        call(to_names(names).data(), static_cast<uint32_t>(raw.size()), raw.data());
        std::vector<Result> results;
        for (const lasal_result& result : raw)
            results.push_back(to_result(result.status, result.value, result.error));
        return results;
    }

    template <typename Function>
    static void LASAL_CALLBACK release(void* function) {
        delete static_cast<Function*>(function);
    }

    /// No exception may pass through the library, which another compiler may have built.
    template <typename Work>
    static void contain(Work work) noexcept {
        try {
            work();
        } catch (const std::exception& error) {
            lasal_log(LASAL_LOG_ERROR, error.what());
        } catch (...) {
            lasal_log(LASAL_LOG_ERROR, "a callback threw an exception");
        }
    }

    static void LASAL_CALLBACK on_change(void* function, const lasal_change* change) {
        contain([&] {
            (*static_cast<std::function<void(const Change&)>*>(function))(
                {to_result(change->status, change->value, change->error), change->name, change->index});
        });
    }

    static void LASAL_CALLBACK on_link_change(void* function, int32_t up, const char* reason) {
        contain([&] {
            (*static_cast<std::function<void(bool, const std::string&)>*>(function))(
                up != 0, reason != nullptr ? reason : "");
        });
    }

    static int32_t LASAL_CALLBACK on_progress(void* user, uint64_t done, uint64_t total) {
        auto& transfer = *static_cast<Transfer*>(user);
        try {
            if (transfer.progress)
                transfer.progress(done, total);
            return 0;
        } catch (...) {
            transfer.thrown = std::current_exception();
            return 1;
        }
    }

    lasal_plc handle_ = 0;
};

}  // namespace lasal

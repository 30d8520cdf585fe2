// Subscriptions and the vendor's refresh lists, which check each report against the model.
#pragma once

#include "soak/station.hpp"

namespace soak {

/// In the form of Variable::content().
inline std::string content_of(const lasal::Value& value) {
    return value.kind == LASAL_KIND_BYTES ? std::string(value.bytes.begin(), value.bytes.end()) : value.text;
}

inline std::vector<std::string> names_of(const std::vector<Variable*>& variables) {
    std::vector<std::string> names;
    for (const Variable* variable : variables)
        names.push_back(variable->typed_name());
    return names;
}

/// The latest report of each variable, as a screen would show it.
class Display {
public:
    /// Nothing stands for an error.
    void show(Variable& variable, const std::optional<std::string>& value) {
        const std::lock_guard lock(mutex_);
        Field& field = fields_[&variable];
        field.value = value;
        if (value)
            variable.reported(*value, field.previous);
    }

    bool shows(const Variable& variable, const std::string& value) {
        const std::lock_guard lock(mutex_);
        return fields_[&variable].value == value;
    }

    void clear() {
        const std::lock_guard lock(mutex_);
        fields_.clear();
    }

private:
    struct Field {
        std::optional<std::string> value;
        Stamp previous = 0;
    };

    std::mutex mutex_;
    std::map<const Variable*, Field> fields_;
};

struct Watch {
    Watch(const lasal::Plc& plc, const std::vector<Variable*>& variables)
        : subscription(plc.subscribe(
              names_of(variables),
              [shown = display, variables](const lasal::Change& change) {
                  shown->show(*variables.at(change.index),
                              change.error ? std::nullopt : std::optional(content_of(change.value)));
              },
              20ms)) {}

    const std::shared_ptr<Display> display = std::make_shared<Display>();
    const lasal::Subscription subscription;
};

/// Used as docs/api.md asks: it reconnects by itself, and the program builds it anew only after a restart.
class VendorList {
public:
    VendorList(Station& station, std::vector<Variable*> numbers)
        : station_(station), numbers_(std::move(numbers)) {}
    ~VendorList() { LslRefreshListDestroy(id_); }
    VendorList(const VendorList&) = delete;
    VendorList& operator=(const VendorList&) = delete;

    void build(uint32_t flags) {
        built_in_.reset();
        const Epoch epoch = station_.epoch;
        LslRefreshListDestroy(id_);
        display.clear();
        id_ =
            LslRefreshListCreateExt(station_.target(";RECONNECT").c_str(), 0, 0, 0, nullptr, report, this, 0);
        require(id_ != 0);
        for (uint32_t i = 0; i < kNumbers; ++i)
            require(LslRefreshListGetVarInfo(id_, numbers_[i]->name.c_str(), &entries_[i]) &&
                    LslRefreshListAdd(id_, &entries_[i], i, 20, flags));
        require(LslRefreshListStart(id_, flags));
        built_in_ = epoch;
    }

    bool is_built() const { return built_in_.has_value(); }
    bool is_of_this_run() const { return built_in_ == station_.epoch; }
    int32_t id() const { return id_; }
    const SRLVarInfo* entry(size_t index) const { return &entries_.at(index); }

    Display display;

private:
    static void report(void* list, uint32_t /*address*/, uint32_t index, int32_t value) {
        auto& self = *static_cast<VendorList*>(list);
        self.display.show(*self.numbers_.at(index), std::to_string(value));
    }

    Station& station_;
    const std::vector<Variable*> numbers_;
    int32_t id_ = 0;
    std::array<SRLVarInfo, kNumbers> entries_{};
    std::optional<Epoch> built_in_;
};

}  // namespace soak

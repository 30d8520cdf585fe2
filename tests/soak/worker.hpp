// One thread's load: every kind of call, on handles of its own and on one that it shares.
#pragma once

#include "soak/watches.hpp"

namespace soak {

class Worker {
public:
    Worker(Station& station, const lasal::Plc& shared, size_t index, uint32_t seed)
        : station_(station),
          mine_(station.variables.at(index)),
          shared_(shared),
          options_(index == 0 ? ";VIA=COMLINK" : ""),
          random_(seed) {
        for (const Operation& operation : deck_.items())
            station.operations.expect(operation.name);
    }
    ~Worker() { OcbClose(block_); }
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    void step() {
        if (round_ != station_.round) {
            activity.begin("recovering");
            recover();
            ++round_;
            ++station_.recovered;
        }
        const Operation& operation = deck_.draw();
        activity.begin(operation.name);
        if (attempt([&] { (this->*operation.run)(); }))
            station_.operations.add(operation.name);
        activity.end();
    }

    Activity activity;

private:
    struct Operation {
        const char* name;
        void (Worker::*run)();
    };
    using Lock = std::shared_lock<std::shared_mutex>;

    static std::vector<Operation> operations() {
        std::vector<Operation> all = {{"batch read", &Worker::read_batch},
                                      {"batch write", &Worker::write_batch},
                                      {"string read", &Worker::read_text},
                                      {"string write", &Worker::write_text},
                                      {"memory read", &Worker::read_block},
                                      {"memory write", &Worker::write_block},

                                      {"file read", &Worker::read_file},
                                      {"file write", &Worker::write_file},
                                      {"subscribe and unsubscribe", &Worker::subscribe},
                                      {"connect and close", &Worker::connect},
                                      {"vendor: read and write", &Worker::use_vendor_server},
                                      {"vendor: memory", &Worker::use_vendor_memory},
                                      {"vendor: offline and online", &Worker::go_online},
                                      {"vendor: new refresh list", &Worker::replace_list},
                                      {"vendor: refresh list data", &Worker::use_list_data}};
        // These cost little, and are what programs mostly do.
        for (int i = 0; i < 6; ++i)
            all.insert(all.end(), {{"read", &Worker::read_number},
                                   {"write", &Worker::write_number},
                                   {"method", &Worker::call_method}});
        return all;
    }

    bool attempt(const std::function<void()>& work) {
        try {
            const Lock lock = station_.is_stock() ? Lock(station_.start) : Lock();
            work();
            return true;
        } catch (const lasal::Error& error) {
            station_.errors.add(lasal_status_name(error.code()));
            problem_ = error.what();
            return false;
        }
    }

    /// On a stock controller, attempt() holds it for every call.
    Lock use_addresses() { return station_.is_stock() ? Lock() : Lock(station_.start); }

    size_t pick(size_t count) { return random_() % count; }
    Variable& any_number() { return *mine_.numbers[pick(kNumbers)]; }
    const lasal::Plc& plc() {
        const size_t choice = pick(3);
        return choice == 0 && own_ ? *own_ : choice == 1 && passing_ ? *passing_ : shared_;
    }
    std::vector<Variable*> watched() const {
        std::vector<Variable*> all = mine_.numbers;
        all.insert(all.end(), {mine_.text, mine_.block});
        return all;
    }

    // Every write goes through this, and every read through the next.
    void write(Variable& variable, const std::function<void(Stamp)>& send) {
        const Stamp stamp = variable.issue();
        const Epoch first = station_.epoch;
        try {
            send(stamp);
        } catch (const lasal::Error& error) {
            variable.wrote(stamp, error.code(), {first, station_.epoch});
            throw;
        }
        variable.wrote(stamp, LASAL_OK, {first, station_.epoch});
    }

    std::string read(Variable& variable, const std::function<std::string()>& fetch) {
        const Epoch first = station_.epoch;
        std::string value = fetch();
        variable.read(value, {first, station_.epoch});
        return value;
    }

    void write_by_name(Variable& variable) {
        write(variable, [&](Stamp stamp) {
            const std::string value = variable.content(stamp);
            if (variable.kind == Kind::Block)
                plc().write(variable.typed_name(), std::vector<uint8_t>(value.begin(), value.end()));
            else if (variable.kind == Kind::Text)
                plc().write(variable.name, value);
            else
                plc().write(variable.name, static_cast<int32_t>(stamp));
        });
    }

    std::string read_by_name(Variable& variable) {
        return read(variable, [&] { return content_of(plc().read(variable.typed_name())); });
    }

    void read_number() { read_by_name(any_number()); }
    void write_number() { write_by_name(any_number()); }
    void read_text() { read_by_name(*mine_.text); }
    void write_text() { write_by_name(*mine_.text); }
    void read_block() { read_by_name(*mine_.block); }
    void write_block() { write_by_name(*mine_.block); }

    /// Its own variables, and then every worker's numbers so often that one request cannot hold them.
    void read_batch() {
        std::vector<Variable*> batch = watched();
        const size_t own = batch.size();
        for (size_t i = pick(8) == 0 ? 70 : 4; i > 0; --i)
            batch.push_back(station_.variables[pick(kWorkers)].numbers[pick(kNumbers)]);
        const Epoch first = station_.epoch;
        const std::vector<lasal::Result> results = plc().read_many(names_of(batch));
        for (size_t i = 0; i < batch.size(); ++i) {
            Stamp none = 0;
            if (results[i].error)
                throw lasal::Error(*results[i].error);
            if (i < own)
                batch[i]->read(content_of(results[i].value), {first, station_.epoch});
            else
                batch[i]->reported(results[i].value.text, none);
        }
    }

    void write_batch() {
        std::vector<Stamp> stamps;
        std::vector<std::pair<std::string, std::string>> items;
        for (Variable* number : mine_.numbers)
            items.emplace_back(number->name, number->content(stamps.emplace_back(number->issue())));
        const Epoch first = station_.epoch;
        const std::vector<lasal::Result> results = plc().write_many(items);
        for (size_t i = 0; i < kNumbers; ++i)
            mine_.numbers[i]->wrote(stamps[i], results[i].error ? results[i].error->code() : LASAL_OK,
                                    {first, station_.epoch});
        for (const lasal::Result& result : results)
            if (result.error)
                throw lasal::Error(*result.error);
    }

    void call_method() {
        write(*mine_.method, [&](Stamp stamp) {
            const auto argument = static_cast<int32_t>(stamp);
            lasal::detail::Owned result;
            int32_t busy = 0;
            lasal::check(
                lasal_call(plc().handle(), mine_.method->name.c_str(), 0, &argument, 1, &result, &busy));
            if (busy != 0 || result.size != sizeof stamp ||
                std::memcmp(result.data, &stamp, sizeof stamp) != 0)
                station_.findings.add(Finding::WrongValue,
                                      mine_.method->name + " gave another call's result");
        });
    }

    void read_file() {
        read(*mine_.file, [&] {
            lasal::detail::Owned content;
            lasal::check(lasal_read_file(plc().handle(), ("C:\\" + mine_.file->name).c_str(), &content));
            return std::string(content.data, content.size);
        });
    }

    /// A stock controller takes no files, so there this plays its application.
    void write_file() {
        write(*mine_.file, [&](Stamp stamp) {
            const std::string content = mine_.file->content(stamp);
            if (station_.is_stock())
                return test::write_file(station_.root / "C" / mine_.file->name, content);
            lasal::check(lasal_write_file(plc().handle(), ("C:\\" + mine_.file->name).c_str(), content.data(),
                                          content.size()));
        });
    }

    void subscribe() { passing_watch_.emplace(shared_, watched()); }
    void connect() { passing_.emplace(station_.target(options_)); }

    void go_online() {
        OfflineH(block_);
        require(OnlineH(block_, station_.target(options_ + ";RECONNECT").c_str(), 0, 0, 0, 0));
    }

    void use_vendor_server() {
        const Lock lock = use_addresses();
        Variable& number = any_number();
        uint32_t address = 0;
        uint32_t value = 0;
        ChMode mode{};
        require(LslGetObjectH(block_, number.name.c_str(), &address, &mode, nullptr));
        write(number, [&](Stamp stamp) { require(LslWriteToSvrH(block_, address, stamp)); });
        read(number,
             [&] { return require(LslReadFromSvrH(block_, address, &value)), std::to_string(value); });
    }

    void use_vendor_memory() {
        const Lock lock = use_addresses();
        Variable& block = *mine_.block;
        int32_t found = 0;
        require(LslGetAdressVarH(block_, block.name.c_str(), &found));
        const auto address = static_cast<uint32_t>(found);
        std::string value(Variable::kBlockSize, '?');
        read(block,
             [&] { return require(GetDataH(block_, value.data(), address, Variable::kBlockSize)), value; });
        write(block, [&](Stamp stamp) {
            require(SetDataH(block_, block.content(stamp).data(), address, Variable::kBlockSize));
        });
    }

    void replace_list() {
        passing_list_.build((pick(2) == 0 ? LSL_RL_FLAG_PERMANENT_LIST : LSL_RL_FLAG_DYNAMIC_LIST) |
                            (pick(2) == 0 ? LSL_RL_FLAGADD_NOANSWER : 0));
    }

    /// Also with the addresses of an earlier run, which the list has to refuse.
    void use_list_data() {
        if (!list_.is_built())
            list_.build(LSL_RL_FLAG_PERMANENT_LIST);
        const size_t index = pick(kNumbers);
        uint32_t value = 0;
        auto* bytes = reinterpret_cast<uint8_t*>(&value);
        read(*mine_.numbers[index], [&] {
            require(LslRefreshListGetData(list_.id(), list_.entry(index), bytes, sizeof value));
            return std::to_string(value);
        });
        write(*mine_.numbers[index], [&](Stamp stamp) {
            value = stamp;
            require(LslRefreshListSetData(list_.id(), list_.entry(index), bytes, sizeof value));
        });
    }

    void await(const std::string& what, const std::function<bool()>& condition) {
        const auto holds = [&] {
            bool result = false;
            return station_.findings.any() || (attempt([&] { result = condition(); }) && result);
        };
        if (!eventually(holds))
            station_.findings.add(Finding::NotBack, station_.profile + ": " + what + ": " + problem_);
    }

    /// Whether everything that watches the variable shows what it holds.
    bool is_shown(Variable& variable) {
        const std::string value = read_by_name(variable);
        const auto shown_by = [&](const char* who, Display& display) {
            problem_ = std::string(who) + " does not show " + value.substr(0, 16);
            return display.shows(variable, value);
        };
        return shown_by("the lasting subscription", *watch_->display) &&
               (!passing_watch_ || shown_by("the shared handle's subscription", *passing_watch_->display)) &&
               (variable.kind != Kind::Number || (shown_by("the lasting refresh list", list_.display) &&
                                                  (!passing_list_.is_of_this_run() ||
                                                   shown_by("the new refresh list", passing_list_.display))));
    }

    /// The current values have to arrive unasked, and then the next changes too.
    void recover() {
        await("connecting", [this] {
            if (!own_)
                own_.emplace(station_.target(options_));
            if (!watch_)
                watch_.emplace(*own_, watched());
            if (!list_.is_of_this_run())
                list_.build(LSL_RL_FLAG_PERMANENT_LIST);
            return true;
        });
        for (const bool changed : {false, true}) {
            for (Variable* variable : changed ? watched() : std::vector<Variable*>())
                await("writing " + variable->name, [&] { return write_by_name(*variable), true; });
            for (Variable* variable : watched())
                await("watching " + variable->name, [&] { return is_shown(*variable); });
        }
    }

    Station& station_;
    const Variables& mine_;
    const lasal::Plc& shared_;
    const std::string options_;
    std::mt19937 random_;
    Deck<Operation> deck_{operations(), random_};
    uint64_t round_ = 0;
    /// Why the last attempt failed.
    std::string problem_;

    // These last through all faults.
    std::optional<lasal::Plc> own_;
    std::optional<Watch> watch_;
    VendorList list_{station_, mine_.numbers};
    // These are replaced all the time.
    std::optional<lasal::Plc> passing_;
    std::optional<Watch> passing_watch_;
    VendorList passing_list_{station_, mine_.numbers};
    const int32_t block_ = OcbOpen();
};

}  // namespace soak

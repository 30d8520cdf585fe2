#include "glue/interpreter.hpp"

#include <lasal/lasal.h>

#include <atomic>
#include <thread>

namespace glue {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

PyObject* hook_module = nullptr;
thread_local Call* innermost = nullptr;
std::atomic<bool> stopped{false};
std::atomic<int> visitors{0};

/// An interpreter that is shutting down ends any other thread that asks for it, by unwinding its stack. That
/// would abort the process in the library's frames, so the thread stays here until the process is gone.
class ExitTrap {
public:
    ~ExitTrap() {
        while (!passed_)
            std::this_thread::sleep_for(1h);
    }
    void pass() { passed_ = true; }

private:
    bool passed_ = false;
};

}  // namespace

void set_hooks(PyObject* module) {
    Py_INCREF(module);
    hook_module = module;
}

PyObject* hooks() {
    return hook_module;
}

Call::Call() : outer_(std::exchange(innermost, this)), thread_(PyEval_SaveThread()) {
    lasal_set_cancel_check(is_cancelled, this);
}

Call::~Call() noexcept(false) {
    innermost = outer_;
    lasal_set_cancel_check(outer_ != nullptr ? is_cancelled : nullptr, outer_);
    ExitTrap trap;
    PyEval_RestoreThread(thread_);
    trap.pass();
    if (error_type_ != nullptr)
        PyErr_Restore(error_type_, error_, traceback_);
}

Call* Call::current() {
    return innermost;
}

void Call::fail() {
    if (error_type_ == nullptr)
        PyErr_Fetch(&error_type_, &error_, &traceback_);
    PyErr_Clear();
}

int32_t Call::is_cancelled(void* call) {
    Call& self = *static_cast<Call*>(call);
    // The library asks before every wait. A call that is answered promptly must not pay for the interpreter.
    const Clock::time_point now = Clock::now();
    if (self.error_type_ == nullptr && now >= self.next_check_) {
        if (self.next_check_ != Clock::time_point{})
            in_interpreter([&self] {
                if (PyErr_CheckSignals() != 0 || !Object(call_hook("check_cancelled", nullptr)))
                    self.fail();
            });
        self.next_check_ = now + 40ms;
    }
    return self.error_type_ != nullptr ? 1 : 0;
}

void enter(void (*work)(void*), void* context) {
    const bool visitor = innermost == nullptr;
    if (visitor)
        ++visitors;
    if (!visitor || !stopped) {
        ExitTrap trap;
        const PyGILState_STATE state = PyGILState_Ensure();
        work(context);
        PyGILState_Release(state);
        trap.pass();
    }
    if (visitor)
        --visitors;
}

bool stop_callbacks() {
    stopped = true;
    const Call call;
    const Clock::time_point deadline = Clock::now() + 2s;
    while (visitors != 0 && Clock::now() < deadline)
        std::this_thread::sleep_for(1ms);
    return visitors == 0;
}

}  // namespace glue

#include "courier.hpp"

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <thread>
#include <utility>

#include "exit_status.hpp"

namespace staircase::program {

namespace {

using namespace std::chrono_literals;

/// MPI can wait only by spinning, which would take a core from the computation, so the courier sleeps between looks.
/// Each look interrupts a computing thread, and 500 a second measure 4% of its time. While the rank has nothing to do
/// but wait for a message they cost nothing.
constexpr std::chrono::microseconds idle_pause = 15ms;
constexpr std::chrono::microseconds transfer_pause = 2ms;
constexpr std::chrono::microseconds waiting_pause = 200us;

/// A rank that does not answer a farewell in this time is left to the launcher.
constexpr auto farewell_patience = 30s;

/// Complaints and farewells begin with an exit status.
std::string status_byte(int status) {
    return {static_cast<char>(status)};
}

int status_in(const Parcel& parcel) {
    return static_cast<unsigned char>(parcel.bytes.front());
}

}  // namespace

Courier::Courier(std::function<void()> on_complaint) : on_complaint_(std::move(on_complaint)) {
    std::thread([this] { work(); }).detach();
}

void Courier::post(Parcel parcel) {
    const std::scoped_lock lock(mutex_);
    outbox_.push_back(std::move(parcel));
    has_work_.notify_one();
}

void Courier::send(std::size_t rank, std::string message) {
    post({rank, Parcel::Kind::message, std::move(message)});
}

std::optional<std::string> Courier::receive(bool wait) {
    std::unique_lock lock(mutex_);
    if (wait && inbox_.empty()) {
        is_awaited_ = true;
        has_work_.notify_one();
        has_mail_.wait_for(lock, 100ms);
        is_awaited_ = false;
    }
    if (inbox_.empty()) return std::nullopt;
    std::string message = std::move(inbox_.front());
    inbox_.pop_front();
    return message;
}

void Courier::send_input(const std::string& bytes) {
    for (std::size_t other = 1; other < size(); ++other) post({other, Parcel::Kind::input, bytes});
}

std::string Courier::await_input() {
    std::unique_lock lock(mutex_);
    has_mail_.wait(lock, [&] { return input_.has_value(); });
    return std::move(*input_);
}

void Courier::complain(const Ending& ending) {
    post({0, Parcel::Kind::complaint, status_byte(ending.status) + ending.message});
}

std::optional<Ending> Courier::first_complaint() {
    const std::scoped_lock lock(mutex_);
    return complaint_;
}

void Courier::end_job(int status) {
    const std::scoped_lock lock(mutex_);
    final_status_ = status;
    has_work_.notify_one();
}

void Courier::work() {
    for (;;) {
        std::unique_lock lock(mutex_);
        const auto pause = is_awaited_ ? waiting_pause : wire_.is_busy() ? transfer_pause : idle_pause;
        if (outbox_.empty() && !final_status_) has_work_.wait_for(lock, pause);
        const std::optional<int> status = final_status_;
        std::deque<Parcel> outgoing = std::exchange(outbox_, {});
        lock.unlock();
        if (status) leave(*status, 0);
        exchange(std::move(outgoing));
    }
}

void Courier::exchange(std::deque<Parcel> outgoing) {
    try {
        for (Parcel& parcel : outgoing) wire_.send(std::move(parcel));
        while (std::optional<Parcel> parcel = wire_.receive()) deliver(std::move(*parcel));
    } catch (const std::bad_alloc&) {
        // A message is lost, so the ranks can no longer take leave in order.
        std::fputs("staircase: out of memory\n", stderr);
        std::_Exit(static_cast<int>(ExitStatus::limit_reached));
    }
}

void Courier::deliver(Parcel parcel) {
    if (parcel.kind == Parcel::Kind::farewell) leave(status_in(parcel), 1);
    const std::scoped_lock lock(mutex_);
    has_mail_.notify_one();
    if (parcel.kind == Parcel::Kind::input) {
        input_ = std::move(parcel.bytes);
    } else if (parcel.kind == Parcel::Kind::message) {
        inbox_.push_back(std::move(parcel.bytes));
    } else if (!complaint_) {
        complaint_ = {status_in(parcel), parcel.bytes.substr(1)};
        on_complaint_();
    }
}

/// A farewell is the last parcel from one rank to another, so nothing is under way once all have been exchanged.
void Courier::leave(int status, std::size_t farewells) {
    for (std::size_t other = 0; other < size(); ++other) {
        if (other != rank()) wire_.send({other, Parcel::Kind::farewell, status_byte(status)});
    }
    const auto deadline = std::chrono::steady_clock::now() + farewell_patience;
    while (farewells + 1 < size() || wire_.is_busy()) {
        if (std::chrono::steady_clock::now() > deadline) std::_Exit(status);
        const std::optional<Parcel> parcel = wire_.receive();
        if (!parcel) std::this_thread::sleep_for(waiting_pause);
        if (parcel && parcel->kind == Parcel::Kind::farewell) ++farewells;
    }
    wire_.close();
    std::_Exit(status);
}

}  // namespace staircase::program

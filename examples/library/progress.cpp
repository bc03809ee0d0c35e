// Watches a computation that would take very long, and stops it.

#include <iostream>
#include <staircase/staircase.hpp>
#include <stop_token>

int main() {
    const auto ideal = staircase::generate("cyclic", 12, "65521");

    std::stop_source source;  // Any thread may ask it to stop.
    const auto watch = [&](const staircase::Progress& progress) {
        if (progress.degree >= 5) source.request_stop();
    };
    try {
        std::cout << staircase::groebner_basis(ideal, {.stop = source.get_token(), .progress = watch});
    } catch (const staircase::Stopped&) {
        std::cout << "stopped on request\n";
    }
}

// > stopped on request

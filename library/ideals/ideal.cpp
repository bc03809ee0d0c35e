#include "staircase/ideal.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <fstream>
#include <system_error>

#include "library/formats/reader.hpp"
#include "library/formats/writer.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/call.hpp"

namespace staircase {

namespace {

std::string remaining_bytes(std::istream& stream, std::string_view name) {
    if (!stream) throw SystemError(fmt::format("cannot read {}", name));
    constexpr std::streamsize chunk_bytes = 1 << 16;
    std::string chunk(chunk_bytes, '\0');
    std::string bytes;
    while (stream.read(chunk.data(), chunk_bytes).gcount() > 0) {
        bytes.append(chunk, 0, static_cast<std::size_t>(stream.gcount()));
    }
    if (stream.bad()) throw SystemError(fmt::format("reading {} failed", name));
    return bytes;
}

template <class Bytes>
Ideal read_ideal(std::string_view name, const Bytes& bytes, const InputOptions& options) {
    library::System system;
    library::run_in_arena(1, [&] { system = read_system(library::Source(std::string(name), bytes()), options); });
    return library::Access::ideal(std::move(system));
}

}  // namespace

Ideal::Ideal(std::shared_ptr<const library::System> system, std::size_t threads)
    : system_(std::move(system)), threads_(threads) {}

Ideal Ideal::parse(std::string_view text, const InputOptions& options) {
    const auto bytes = [&] { return std::string(text); };
    return read_ideal("<text>", bytes, options);
}

Ideal Ideal::read(const std::filesystem::path& file, const InputOptions& options) {
    std::error_code ignored;
    const bool is_directory = std::filesystem::is_directory(file, ignored);
    std::ifstream stream(file, std::ios::binary);
    if (is_directory || !stream) {
        const std::string reason = std::generic_category().message(is_directory ? EISDIR : errno);
        throw InputError(fmt::format("cannot read '{}': {}", file.string(), reason), {.file = file.string()});
    }
    return read(stream, file.string(), options);
}

Ideal Ideal::read(std::istream& stream, std::string_view name, const InputOptions& options) {
    const auto bytes = [&] { return remaining_bytes(stream, name); };
    return read_ideal(name, bytes, options);
}

const std::vector<std::string>& Ideal::variables() const {
    return system_->variables;
}

std::string Ideal::characteristic() const {
    return std::to_string(system_->characteristic);
}

std::size_t Ideal::size() const {
    return std::visit([](const auto& polynomials) { return polynomials.size(); }, system_->polynomials);
}

void Ideal::write(std::ostream& stream, Format format) const {
    library::run_in_arena(threads_, [&] {
        if (format == Format::text) return library::write_system(stream, *system_);
        library::write_system_json(stream, *system_, "", "generators");
    });
}

std::ostream& operator<<(std::ostream& stream, const Ideal& ideal) {
    ideal.write(stream);
    return stream;
}

}  // namespace staircase

#include "staircase/ideal.hpp"

#include "library/export/results.hpp"
#include "library/fields/field_text.hpp"
#include "library/formats/reader.hpp"
#include "library/formats/source_file.hpp"
#include "library/formats/writer.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/call.hpp"

namespace staircase {

namespace {

template <class Read>
Ideal read_ideal(const Read& read, const InputOptions& options) {
    library::System system;
    library::run_in_arena(1, [&] { system = read_system(read(), options); });
    return library::Access::ideal(std::move(system));
}

}  // namespace

Ideal::Ideal(std::shared_ptr<const library::System> system, std::size_t threads)
    : system_(std::move(system)), threads_(threads) {}

Ideal Ideal::parse(std::string_view text, const InputOptions& options) {
    return read_ideal([&] { return library::Source("<text>", std::string(text)); }, options);
}

Ideal Ideal::read(const std::filesystem::path& file, const InputOptions& options) {
    return read_ideal([&] { return library::read_source(file); }, options);
}

Ideal Ideal::read(std::istream& stream, std::string_view name, const InputOptions& options) {
    return read_ideal([&] { return library::read_source(stream, name); }, options);
}

const std::vector<std::string>& Ideal::variables() const {
    return system_->variables;
}

std::string Ideal::characteristic() const {
    return system_->characteristic.get_str();
}

std::string Ideal::extension() const {
    return library::extension_text(*system_);
}

std::vector<std::string> Ideal::parameters() const {
    return system_->field ? system_->field->parameters : std::vector<std::string>();
}

std::vector<std::string> Ideal::assumed_nonzero() const {
    return library::nonzero_texts(*system_);
}

std::size_t Ideal::size() const {
    return std::visit([](const auto& polynomials) { return polynomials.size(); }, system_->polynomials);
}

void Ideal::write(std::ostream& stream, Format format) const {
    if (exporting::is_foreign(format)) return exporting::write(stream, format, *this);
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

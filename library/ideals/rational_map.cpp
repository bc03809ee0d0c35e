#include "engine/poly/variables.hpp"
#include "library/formats/reader.hpp"
#include "library/formats/source_file.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/call.hpp"
#include "staircase/operations.hpp"

namespace staircase {

struct RationalMap::Data {
    Ideal graph;
    std::vector<std::string> parameters;

    template <class Read>
    static RationalMap read(const Read& source, const InputOptions& options) {
        library::Graph graph;
        library::run_in_arena(1, [&] { graph = read_graph(source(), options); });
        return RationalMap(std::make_shared<const Data>(
            Data{library::Access::ideal(std::move(graph.system)), std::move(graph.parameters)}));
    }
};

RationalMap::RationalMap(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

RationalMap RationalMap::parse(std::string_view text, const InputOptions& options) {
    return Data::read([&] { return library::Source("<text>", std::string(text)); }, options);
}

RationalMap RationalMap::read(const std::filesystem::path& file, const InputOptions& options) {
    return Data::read([&] { return library::read_source(file); }, options);
}

RationalMap RationalMap::read(std::istream& stream, std::string_view name, const InputOptions& options) {
    return Data::read([&] { return library::read_source(stream, name); }, options);
}

Basis implicitize(const RationalMap& map, const Options& options) {
    Basis basis = eliminate(map.data_->graph, map.data_->parameters, options);
    const Ideal image = basis;
    const auto is_unit = [](const auto& list) { return !list.empty() && engine::degree_of(list.front()) == 0; };
    if (std::visit(is_unit, library::Access::system(image).polynomials)) {
        throw InputError("a denominator is zero for all values of the parameters");
    }
    return basis;
}

}  // namespace staircase

// The ways to picture a scene. They show the same moves at the same times.
#pragma once

namespace poppush {

enum class SceneView {
    Stacks,  ///< Upright, under a crane.
    Shelf,   ///< Sloping lanes, in which objects slide to the opening.
    Pebbles, ///< The paper's tree: a path for each stack, joined at a root.
};

} // namespace poppush
